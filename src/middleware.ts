import type { MiddlewareHandler } from "astro";
import { ContentError } from "./components/lessons/content-error.ts";
import { findLesson } from "./components/lessons/course.ts";

/** A lesson may quote these words as code. */
const UNRENDERED = /(?<!<code>)\[object Object\]/;

/** Astro prints a value that it cannot render, and gives no error. So each lesson is read as it is built. */
export const onRequest: MiddlewareHandler = async ({ routePattern, params }, next) => {
  const response = await next();
  if (routePattern !== "/lessons/[slug]" || !UNRENDERED.test(await response.clone().text())) return response;
  const { folder } = await findLesson(params.slug);
  throw new ContentError(
    `${folder}/index.mdx`,
    'it renders as "[object Object]". Look for an object between braces, or for an await inside a tag, which belongs in an `export const` above it',
  );
};
