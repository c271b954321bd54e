import { expect, test } from "vitest";
import { parseFloatPrefix } from "../../../src/core/number/parse-float.ts";

test("rounds to float32 once, where going through float64 would round twice", () => {
  const text = "1.00000005960464478";
  expect(Math.fround(Number(text))).toBe(1);
  expect(parseFloatPrefix(text, 32)?.value).toBe(1 + 2 ** -23);
});

test("a digit far beyond the eight hundredth still breaks a tie", () => {
  const tie = "9007199254740993." + "0".repeat(1_000_000);
  expect(parseFloatPrefix(tie, 64)?.value).toBe(2 ** 53);
  expect(parseFloatPrefix(tie + "1", 64)?.value).toBe(2 ** 53 + 2);
});

test.each([
  ["1e999999999999", { value: Infinity, overflowed: true, length: 14 }],
  ["-1e-999999999", { value: -0, overflowed: false, length: 13 }],
  ["0x1p1024", { value: Infinity, overflowed: true, length: 8 }],
  ["-Infinity", { value: -Infinity, overflowed: false, length: 9 }],
  ["0x_1.8p1", { value: 3, overflowed: false, length: 8 }],
  ["1_0.5+2i", { value: 10.5, overflowed: false, length: 5 }],
  ["1_.5", undefined],
  [".", undefined],
  [" 1", undefined],
])("reads the start of %j", (text, parsed) => {
  expect(parseFloatPrefix(text, 64)).toEqual(parsed);
});
