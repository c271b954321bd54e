import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plainSubject } from "../../../src/core/index.ts";
import { viewOf } from "./entries.ts";

const recorded = readFileSync(new URL("encodings.txt", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(" "));

test.each([
  ["x87", "long double", 1],
  ["binary128", "__float128", 2],
  ["float16", "_Float16", 3],
] as const)("%s encodes numbers as gcc's %s does", (format, _type, column) => {
  expect(recorded.length).toBeGreaterThan(400);
  for (const row of recorded) {
    expect(plainSubject({ text: row[0], format }).pattern, row[0]).toBe(BigInt(`0x${row[column]}`));
  }
});

test.each([
  ["float8", "0.1", "0x1D"],
  ["float8", "247.9", "0x77"],
  ["float8", "248", "0x78"],
  ["bfloat16", "3.14159", "0x4049"],
  ["bfloat16", "1.00390625", "0x3F80"],
  ["float32", "1.00000005960464477539062500001", "0x3F800001"],
  ["int8", "200", "0xC8"],
  ["int8", "-1.9", "0xFF"],
  ["uint64", "-1", "0xFFFFFFFFFFFFFFFF"],
  ["int64", "7e999999999", "0x0000000000000000"],
] as const)("%s stores %s as %s", (format, text, hexadecimal) => {
  expect(viewOf(text, format).hexadecimal).toBe(hexadecimal);
});

test.each([
  ["0x3FFF8000000000000000", "normal", "1"],
  ["0x00000000000000000001", "subnormal", "4e-4951"],
  ["0x00008000000000000000", "pseudo-denormal", "3.3621031431120935063e-4932"],
  ["0x3FFF4000000000000000", "unnormal", "invalid"],
  ["0x3FFF0000000000000000", "pseudo-zero", "invalid"],
  ["0x7FFF0000000000000000", "pseudo-infinity", "invalid"],
  ["0x7FFF0000000000000001", "pseudo-NaN", "invalid"],
  ["0xFFFF8000000000000000", "infinity", "-Inf"],
  ["0x7FFF8000000000000001", "signalling NaN", "NaN"],
  ["0x7FFFC000000000000000", "quiet NaN", "NaN"],
])("x87's %s is named %s", (text, className, value) => {
  expect(viewOf(text, "x87")).toMatchObject({ value, anatomy: { className } });
});
