import type { APIRoute, GetStaticPaths } from "astro";
import { lessonPaths } from "../../components/lessons/course.ts";
import { exercisesOf } from "../../components/lessons/exercises.ts";

export const getStaticPaths: GetStaticPaths = lessonPaths;

export const GET: APIRoute = async ({ params }) =>
  Response.json((await exercisesOf(params.slug)).map(({ exercise }) => exercise));
