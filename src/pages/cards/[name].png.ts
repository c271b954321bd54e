import type { APIRoute, GetStaticPaths } from "astro";
import { allLessons } from "../../components/lessons/course.ts";
import { socialCard } from "../../components/social-card.ts";

export const getStaticPaths: GetStaticPaths = async () => [
  { params: { name: "site" }, props: { above: "Off by a Bit", title: "See what Go does to your numbers" } },
  ...(await allLessons()).map(({ slug, chapter, entry }) => ({
    params: { name: slug },
    props: { above: `Off by a Bit · ${chapter.title} in Go`, title: entry.data.title },
  })),
];

export const GET: APIRoute<{ above: string; title: string }> = async ({ props }) =>
  new Response(await socialCard(props.above, props.title), { headers: { "Content-Type": "image/png" } });
