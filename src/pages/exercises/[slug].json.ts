import type { APIRoute, GetStaticPaths } from "astro";
import { allLessons } from "../../components/lessons/course.ts";
import { exercisesOf } from "../../components/lessons/exercises.ts";

export const getStaticPaths: GetStaticPaths = async () =>
  (await allLessons()).map(({ slug }) => ({ params: { slug } }));

export const GET: APIRoute = async ({ params }) =>
  Response.json((await exercisesOf(params.slug)).map(({ exercise }) => exercise));
