import { expect, it } from "vitest";
import { flipBit, readBits } from "../../../src/core/index.ts";

const ONE = "00111111100000000000000000000000";

it.each([
  [ONE, "1", "2⁰"],
  [flipBit(ONE, 0), "-1", "2⁰"],
  [flipBit(ONE, 31), "1.0000001", "2⁰"],
  [flipBit(ONE, 1), "+Inf", "all ones: infinity"],
  [flipBit(flipBit(ONE, 1), 9), "NaN", "all ones: not a number"],
  ["1".padStart(32, "0"), "1e-45", "2⁻¹²⁶, subnormal"],
])("reads %s as the float32 %s", (bits, value, exponent) => {
  const reading = readBits(bits, { kind: "float", bits: 32 });
  expect([reading.value, reading.fields[1].meaning]).toEqual([value, exponent]);
});

it("reads the same byte as signed and as unsigned", () => {
  expect(readBits("11111001", { kind: "integer", bits: 8, signed: true })).toMatchObject({
    value: "-7",
    hexadecimal: "0xF9",
  });
  expect(readBits("11111001", { kind: "integer", bits: 8, signed: false }).value).toBe("249");
});
