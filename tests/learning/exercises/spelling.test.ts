import fc from "fast-check";
import { expect, test } from "vitest";
import { isSameOutput } from "../../../src/learning/exercises/spelling.ts";

test.each([
  ["1002 1003", "  1002,1003\n"],
  ["1002\n1003", "1002 1003"],
  ["1000000", "1 000 000"],
  ["1000000 5", "1,000,000, 5"],
  ["1e+06", "1_000_000"],
  ["1e+06", "1E6"],
  ["1.5e-07", "1.5×10^-7"],
  ["-3", "− 3"],
  ["0.5", ".50"],
  ["0.5", "0,5"],
  ["255", "0xFF"],
  ["ff", "0xFF"],
  ["0xdead", "0xDE AD"],
  ["de ad", "DEAD"],
  ["11110110", "1111 0110"],
  ["11110110", "0b1111_0110"],
  ["+Inf NaN", "infinity nan"],
  ["[4 0] <nil>", "4, 0, nil"],
  ["true", "True"],
  ["1h30m0s", "1h 30m 0s"],
  ["1.5µs", "1.5μs"],
  ["12", "１２"],
])("%j may be typed as %j", (output, answer) => {
  expect(isSameOutput(output, answer)).toBe(true);
});

test.each([
  ["-0", "0"],
  ["0", "0 0"],
  ["100", "0 100"],
  ["15", "1,5"],
  ["10 24", "1024"],
  ["10", "0x10"],
  ["1002 1003", "1003 1002"],
  ["0.30000000000000004", "0.3"],
  ["0.30000000000000004", "0.30000000000000005"],
  ["9007199254740993", "9007199254740992"],
  ["+Inf", "-Inf"],
  ["0", ""],
  ["0", "."],
  ["[]", "0"],
])("%j is not %j", (output, answer) => {
  expect(isSameOutput(output, answer)).toBe(false);
});

test("only line ends are forgiven where the spelling is the question", () => {
  expect(isSameOutput("1e+06\n[  2.50]", "1e+06 \r\n[  2.50]", true)).toBe(true);
  expect(isSameOutput("1e+06", "1000000", true)).toBe(false);
  expect(isSameOutput("[  2.50]", "[ 2.50]", true)).toBe(false);
  expect(isSameOutput("ff", "FF", true)).toBe(false);
});

test("an integer with separators is itself and not its neighbour", () => {
  const property = fc.property(fc.bigInt(), fc.constantFrom(",", " ", "_", "'", "\u202f"), (value, separator) => {
    const typed = value.toLocaleString("en-GB").replaceAll(",", separator);
    return isSameOutput(String(value), typed) && !isSameOutput(String(value + 1n), typed);
  });
  fc.assert(property, { seed: 1 });
});
