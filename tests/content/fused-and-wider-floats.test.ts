import { expect, test } from "vitest";
import { runProgram, type Target } from "../../src/core/index.ts";
import { modelOf } from "../support/figure-models.ts";
import { type Claims, testClaims } from "./claims.ts";

const TIE = `z, x, y := math.Float32frombits(955684399), float32(4.819578e-05), float32(0.244140625)
below, above := math.Float32frombits(956801446), math.Float32frombits(956801447)
halfway := (float64(below) + float64(above)) / 2`;

const CLAIMS: Claims = {
  "fused-multiply-add": [
    ["the decimal example", "1.23*4.56 == 5.6088 && 5.6088-5.60 == 0.0088"],
    ["the rounded product makes a tie", "float64(z)+float64(float32(x*y)) == halfway"],
    ["the tie goes down", "z+float32(x*y) == below"],
    ["the whole product is past halfway", "float64(z)+float64(x)*float64(y) > halfway"],
    ["a stray float64 can tip the tie", "float32(float64(z)+1e-15+float64(float32(x*y))) == above"],
    ["the figure starts from the same sum", "z == 0.00011758168"],
  ],
  "wider-floats": [
    [
      "53, 64 and 113 bits give 16, 19 and 34 digits",
      'fmt.Sprintf("%.0f %.0f %.0f", 53/math.Log2(10), 64/math.Log2(10), 113/math.Log2(10)) == "16 19 34"',
    ],
    ["15 exponent bits reach 1e4932", "math.Floor(16384*math.Log10(2)) == 4932"],
    ["big.Float has a 32-bit exponent", "big.MaxExp == math.MaxInt32"],
  ],
};

testClaims(CLAIMS, TIE);

test("math.Exp differs between machines", async () => {
  const on = async (target: Target) =>
    (await runProgram("for n := range 200 { fmt.Println(math.Exp(float64(n) / 7)) }", { target })).stdout;
  expect(await on("arm64")).not.toBe(await on("amd64"));
});

test.each(["", "ten", "1/0", "1e999999999", "0x1p99999999", "Inf"])(
  "the figure of widths refuses %j",
  async (input) => {
    const model = modelOf("wider-floats");
    expect(await runProgram(model, { input })).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/^Type a number/) as string,
    });
  },
);
