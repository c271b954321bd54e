import { expect, it } from "vitest";
import { meaningOfBits } from "../../../src/core/index.ts";

it.each([
  ["int8", "11110110", "-10", ["adds −128", "118"]],
  ["uint8", "11110110", "246", ["246"]],
  ["float8", "00101010", "0.3125", ["positive", "5 − 7 = −2", "1 + 2 ÷ 2³"]],
  ["float8", "11111000", "-Inf", ["negative", "all ones: infinity or NaN", "zero: infinity"]],
] as const)("reads the %s %s as %s", (format, bits, value, says) => {
  const meaning = meaningOfBits(bits, format);
  expect([meaning.value, meaning.fields.map((field) => field.says)]).toEqual([value, says]);
});
