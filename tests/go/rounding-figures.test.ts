import { expect, test } from "vitest";
import { floatText, landing, modfText, type RoundingMode } from "../../src/core/index.ts";
import { linesFromGo } from "./statements.ts";

test("the rounding figures land where Go does", async () => {
  const modes: RoundingMode[] = [
    "math.Floor(x)",
    "math.Ceil(x)",
    "math.Trunc(x)",
    "math.Round(x)",
    "math.RoundToEven(x)",
    'fmt.Sprintf("%.0f", x)',
    "int(x)",
    "int(x + 0.5)",
  ];
  const tenths = Array.from({ length: 36 }, (_, count) => count / 10);
  const sizes = [...tenths, 0.49999999999999994, 1002.9999999999999, 5e-324, 99_999.5, 1e5];
  const values = sizes.flatMap((size) => [size, -size]);
  const lines = await linesFromGo(
    `for _, size := range []float64{${sizes.join(", ")}} { for _, x := range []float64{size, -size} {
      whole, fraction := math.Modf(x)
      fmt.Println(x, whole, fraction, ${modes.join(", ")})
    } }`,
  );
  expect(
    values.map((x) => [floatText(x), ...modfText(x), ...modes.map((mode) => landing(mode, x).text)].join(" ")),
  ).toEqual(lines);
});
