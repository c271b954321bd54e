import type { MiddlewareHandler } from "astro";
import { ContentError } from "./components/lessons/content-error.ts";
import { findLesson } from "./components/lessons/course.ts";

/** A lesson may quote these words as code. */
const UNRENDERED = /(?<!<code>)\[object Object\]/;

/** Astro gives no error for MDX that it cannot render, so each lesson is read as it is built. */
export const onRequest: MiddlewareHandler = async ({ routePattern, params }, next) => {
  const response = await next();
  if (routePattern !== "/lessons/[slug]" || !UNRENDERED.test(await response.clone().text())) return response;
  const { folder } = await findLesson(params.slug);
  throw new ContentError(
    `${folder}/index.mdx`,
    'it renders as "[object Object]". The usual cause is an await inside a tag: write `export const name = await …;` on a line of its own, and use the name in the tag',
  );
};
