import { expect, it } from "vitest";
import { highlightGo } from "../../../src/components/highlight.ts";
import { colourGo } from "../../../src/widgets/exercises/colour-go.ts";
import type { Highlight } from "../../../src/widgets/stepper/CodeListing.tsx";

const classesOf = (source: string, highlights: readonly Highlight[]) =>
  Array.from(
    source,
    (letter, at) => letter + (highlights.find(({ start, end }) => start <= at && at < end)?.className ?? ""),
  );

it.each([
  "x2 := 1e-9 + 0x1p-2 + 0xE - 0.5 + 1_000 // 3 if",
  'const s = "a // b" + `c`',
  "func half(n int64) (float32, error) { return float32(n) / 2, nil }",
  "for i := range 10 { fmt.Println(math.Round(x), true) }",
])("colours %s as the lessons' listings do", async (source) => {
  expect(classesOf(source, colourGo(source))).toEqual(classesOf(source, await highlightGo(source)));
});
