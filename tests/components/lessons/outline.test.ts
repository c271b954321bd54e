import { expect, test } from "vitest";
import { byChapter, outline } from "../../../src/components/lessons/outline.ts";

const entry = (id: string, order: number) => ({ id, data: { order } });

test("orders lessons by chapter and then by their own order, leaving out empty chapters", () => {
  const lessons = outline([entry("floats/late", 10), entry("floats/early", 2), entry("integers/first", 7)]);
  expect(byChapter(lessons).map((group) => [group.chapter.title, ...group.lessons.map(({ slug }) => slug)])).toEqual([
    ["Integers", "first"],
    ["Floats", "early", "late"],
  ]);
});

test.each([
  [[entry("flaots/a", 1)], "content/lessons/flaots/a/index.mdx: a lesson's folder must be"],
  [[entry("floats/Two Words", 1)], "content/lessons/floats/Two Words/index.mdx: a lesson's folder must be"],
  [[entry("floats/a", 1), entry("integers/a", 2)], "floats/a/index.mdx: content/lessons/integers/a has the same slug"],
  [[entry("floats/a", 1), entry("floats/b", 1)], "floats/a/index.mdx: content/lessons/floats/b also has order 1"],
])("names the file of a misplaced lesson (%#)", (entries, message) => {
  expect(() => outline(entries)).toThrow(message);
});
