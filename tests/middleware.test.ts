import { expect, test, vi } from "vitest";
import { onRequest } from "../src/middleware.ts";

vi.mock("../src/components/lessons/course.ts", () => ({ findLesson: (slug) => ({ folder: `content/${slug}` }) }));

const build = (html: string) =>
  onRequest({ routePattern: "/lessons/[slug]", params: { slug: "halving" } }, async () => new Response(html));

test("a lesson that renders as [object Object] is refused, with a hint", async () => {
  await expect(build("<p>Half is [object Object].</p>")).rejects.toThrow(/^content\/halving\/index.mdx: .*Look for/);
});

test("a lesson may quote those words as code", async () => {
  expect(await (await build("<code>[object Object]</code>")).text()).toContain("Object");
});
