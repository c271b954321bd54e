import type { APIRoute } from "astro";
import { allLessons } from "../components/lessons/course.ts";
import type { Signpost } from "../widgets/search/signposts.ts";

export const GET: APIRoute = async () =>
  Response.json(
    (await allLessons()).map(({ href, entry: { data } }): Signpost => ({
      href,
      title: data.title,
      description: data.description,
      phrases: [data.title, data.shortTitle, ...data.symptoms].map((phrase) => phrase.replaceAll("`", "")),
    })),
  );
