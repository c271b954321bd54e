import { expect, it } from "vitest";
import { explainProgram } from "../../../src/core/index.ts";

it.each([
  ["var have, sold uint = 3, 5\nfmt.Println(have - sold)", "signed-and-unsigned"],
  ["var n int8 = 127\nfmt.Println(n + 1)", "integer-overflow"],
  ["wait := 30 * time.Second\nfmt.Println(wait * time.Second)", "durations"],
  ["x := 0.0\nfor range 10 { x += 0.1 }\nfmt.Println(x)", "loop-drift"],
  ['var id any\njson.Unmarshal([]byte("693443841357266945"), &id)\nfmt.Printf("%.0f", id)', "numbers-in-json"],
  ["fmt.Println(1<<64 - 1)", "max-uint64"],
  ["var n uint = -1", "signed-and-unsigned"],
])("sends the reader of %j to %s", async (source, lesson) => {
  expect((await explainProgram(source)).findings[0].lesson).toBe(lesson);
});
