import type { APIRoute } from "astro";
import { referencePages } from "../../content/reference/pages.ts";
import { toolPages } from "../../content/tools.ts";
import { allLessons } from "../components/lessons/course.ts";
import { sitePath } from "../site-path.ts";
import type { Signpost } from "../widgets/search/signposts.ts";

export const GET: APIRoute = async () => {
  const lessons = (await allLessons()).map(({ href, entry: { data } }): Signpost => {
    const { title, description, shortTitle, symptoms, searches } = data;
    return { href, title, description, phrases: [title, shortTitle, ...symptoms, ...searches] };
  });
  const others = [...referencePages, ...toolPages].map(({ path, title, description, searches }): Signpost => ({
    href: sitePath(path),
    title,
    description,
    phrases: [title, ...searches],
  }));
  return Response.json([...lessons, ...others]);
};
