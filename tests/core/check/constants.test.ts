import { expect, test } from "vitest";
import { constantText } from "../../../src/core/check/constant-text.ts";
import { typeText } from "../../../src/core/check/type-text.ts";
import type { Target } from "../../../src/core/index.ts";
import { check, checkDeclarations, entityNamed } from "./checking.ts";

function evaluate(expression: string, target?: Target) {
  const program = checkDeclarations(`const c = ${expression}`, target);
  const entity = entityNamed(program, "c");
  if (entity.kind !== "constant" || !entity.value) return program.errors[0].message;
  return `${typeText(entity.type)} ${constantText(entity.value)}`;
}

test.each([
  ["0.1 + 0.2 == 0.3", "untyped bool true"],
  ["float64(0.1) + 0.2 == 0.3", "untyped bool false"],
  ["1<<64 - 1", "untyped int 18446744073709551615"],
  ["7 / 2", "untyped int 3"],
  ["7 / 2.0", "untyped float 3.5"],
  ["(-1 << 63) / -1", "untyped int -9223372036854775808"],
  ["-7 % 3", "untyped int -1"],
  ["-7 >> 1", "untyped int -4"],
  ["1.0 << 3", "untyped int 8"],
  ["'a' + 1", "untyped rune 98"],
  ["^uint8(1)", "uint8 254"],
  ["^1", "untyped int -2"],
  ["017 + 0o17 + 0x1_f + 0b11", "untyped int 64"],
  ["017.0 + 0x1.8p1", "untyped float 20"],
  ["017i * 1i", "untyped complex (-17 + 0i)"],
  ["10000000 + 1e7i", "untyped complex (10000000 + 1e+07i)"],
  ["float32(16777217) == 16777216", "untyped bool true"],
  ["float64(-1e-400)", "float64 0"],
  ["1.0000001", "untyped float 1.0000001"],
  ["1e1000 / 1e999", "untyped float 10"],
  ["1e1232 + 1 - 1e1232", "untyped float 1"],
  ["1e1234 + 1 - 1e1234", "untyped float 0"],
  ["1e600000000 + 1", "untyped float 1e+600000000"],
  ["1e-999999999", "untyped float 0"],
  ["max(1, 2.5, 'a')", "untyped float 97"],
  ['len("é") + len([4]int{})', "int 6"],
  ["string(0x10ffff + 1)", 'string "\ufffd"'],
  ['"a\\n" + "\\xff"', 'untyped string "a\\n\\xff"'],
])("%s is %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test.each([
  ["1 << 512", "constant shift overflow"],
  ["1e999999999", "malformed constant: 1e999999999"],
  ["1e600000000 * 1e600000000", "constant result is not representable"],
  ["int8(128)", "constant 128 overflows int8"],
  ["int(2.5)", "cannot convert 2.5 (untyped float constant) to type int"],
  ["uint8(1) - 2", "uint8(1) - 2 (constant -1 of type uint8) overflows uint8"],
  ["1 / 0.0", "invalid operation: division by zero"],
])("refuses %s", (expression, expected) => {
  expect(evaluate(expression)).toBe(expected);
});

test("int has 32 bits on arm", () => {
  expect(evaluate("^uint(0)", "arm")).toBe("uint 4294967295");
  expect(evaluate("int(1 << 31)", "arm")).toBe("constant 2147483648 overflows int");
  expect(evaluate("int(1 << 31)", "arm64")).toBe("int 2147483648");
});

test.each([
  ["var b uint8 = 300", "uint8 holds 0 to 255, and 300 is outside that range."],
  ["var i int = 2.5", "2.5 is not a whole number"],
  ["var f float32 = 1e39", "float32 reaches about ±3.4e+38, and 1e+39 is beyond that."],
  ["var i int64 = 1e100", "and 1e+100 is outside that range"],
  ["var v = 1 << 64", "the constant becomes int"],
  ["var i, f = 1, 2.5; var v = i * f", "write float64(i)"],
  ["var n uint; var f float64 = 1 << n", "here float64, and only integers can be shifted"],
])("explains %s with its own values", (declarations, expected) => {
  expect(checkDeclarations(declarations).errors[0].explanation).toContain(expected);
});

function eventsOf(text: string) {
  return check(text).constantEvents.map(
    ({ kind, span, type, stored }) =>
      `${kind} ${text.slice(span.start, span.end)}: ${typeText(type)} ${stored ? constantText(stored) : "refused"}`,
  );
}

test("records operands before what is made of them", () => {
  expect(eventsOf("var x uint64 = 1<<64 - 1")).toEqual([
    "operation 1<<64: untyped int 18446744073709551616",
    "operation 1<<64 - 1: untyped int 18446744073709551615",
    "fit 1<<64 - 1: uint64 18446744073709551615",
  ]);
});

test.each([
  ["x := int8(200)", ["fit int8(200): int8 refused"]],
  ["var x float32 = (0.5)", ["fit (0.5): float32 0.5"]],
  ["var n uint; var x int8 = 1 << n", ["fit 1: int8 1"]],
  ["x := uint8(255) + 1", ["fit uint8(255): uint8 255", "fit 1: uint8 1", "operation uint8(255) + 1: uint8 refused"]],
  ['x := "a" + "b"', []],
])("records each fit in %s once", (text, expected) => {
  expect(eventsOf(text)).toEqual(expected);
});
