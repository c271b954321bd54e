import { expect, it } from "vitest";
import { explainProgram } from "../../../src/core/index.ts";

it.each([
  ["var have, sold uint = 3, 5\nfmt.Println(have - sold)", "signed-and-unsigned"],
  ["var n int8 = 127\nfmt.Println(n + 1)", "integer-overflow"],
  ["wait := 30 * time.Second\nfmt.Println(wait * time.Second)", "durations"],
  ["x := 0.0\nfor range 10 { x += 0.1 }\nfmt.Println(x)", "loop-drift"],
  ['var id any\njson.Unmarshal([]byte("693443841357266945"), &id)\nfmt.Printf("%.0f", id)', "numbers-in-json"],
  ["hour := -3\nfmt.Println(hour % 24)", "integer-division"],
  ["var t float32 = 36.6\nfmt.Println(float64(t))", "float32-and-float64"],
  ["fmt.Println(int64(math.Pow(3, 39)))", "integer-powers"],
  ["price := 1.005\nfmt.Println(math.Round(price * 100))", "decimal-places"],
  ["fmt.Println(new(big.Rat).SetFloat64(0.1))", "rationals"],
  ["fmt.Println(1<<64 - 1)", "max-uint64"],
  ["var n uint = -1", "signed-and-unsigned"],
])("sends the reader of %j to %s", async (source, lesson) => {
  expect((await explainProgram(source)).findings[0].lesson).toBe(lesson);
});
