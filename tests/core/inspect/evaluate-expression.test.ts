import { expect, test } from "vitest";
import { evaluateExpression, inspect, subjectOf } from "../../../src/core/index.ts";

test.each([
  ["math.MaxFloat32", "float32", "0x7F7FFFFF", "untyped float"],
  ["1<<53 + 1", "int64", "0x0020000000000001", "untyped int"],
  ["math.MaxUint64", "uint64", "0xFFFFFFFFFFFFFFFF", "untyped int"],
  ["math.Pi", "binary128", "0x4000921FB54442D18469898CC51701B8", "untyped float"],
  ["math.Pi // in full", "x87", "0x4000C90FDAA22168C235", "untyped float"],
  ["0.1 + 0.2", "float64", "0x3FD3333333333333", "untyped float"],
  ["1e99999 * 1", "binary128", "0x7FFF0000000000000000000000000000", "untyped float"],
  ["x := 0.1; x + 0.2", "float64", "0x3FD3333333333334", "a float64"],
  ["math.Sqrt(2)", "float64", "0x3FF6A09E667F3BCD", "a float64"],
  ["float32(0.1)", "float64", "0x3FB99999A0000000", "a float32"],
  ["math.NaN()", "float64", "0x7FF8000000000001", "NaN"],
  ["-time.Nanosecond", "int8", "0xFF", "time.Duration"],
  ["(7/2)", "int8", "0x03", "drops the remainder"],
  ["2^5 + 1", "int8", "0x08", "exclusive or"],
  ["010 + 1", "int8", "0x09", "octal"],
] as const)("%s as %s is %s", async (text, format, hexadecimal, words) => {
  const reading = await evaluateExpression(text);
  const subject = subjectOf({ text, format }, reading);
  expect(subject.kind === "subject" && inspect(subject).hexadecimal).toBe(hexadecimal);
  expect(reading.remark?.message).toContain(words);
});

test.each([
  ["pi", "undefined: pi"],
  ["int8(300)", "constant 300 overflows int8"],
  ["x := 0; 1 / x", "integer divide by zero"],
  ['"1"', "a string, not an integer or a float"],
  ["x := 1", "does not end in an expression"],
])("refuses %s with the cause", async (text, words) => {
  expect(await evaluateExpression(text)).toMatchObject({
    kind: "refused",
    remark: { message: expect.stringContaining(words) },
  });
});
