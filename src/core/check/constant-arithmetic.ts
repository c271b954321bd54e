import { LimitReached, limits } from "../limits.ts";
import type { ArithmeticOperator, ComparisonOperator } from "../syntax/tree.ts";
import type { Constant, Real } from "./constant.ts";
import {
  calculateReal,
  compareReals,
  integerOfReal,
  isWholePart,
  negateReal,
  type RealOperator,
  signOfReal,
  wholePart,
  withoutWholeMark,
} from "./real.ts";

// https://go.dev/ref/spec#Constant_expressions

export function integerConstant(value: bigint | number): Constant {
  return { kind: "int", value: BigInt(value) };
}

export function isNumber(constant: Constant): boolean {
  return constant.kind !== "bool" && constant.kind !== "string";
}

/** The real and imaginary parts of a number. */
export function complexParts(constant: Constant): [Real, Real] {
  if (constant.kind === "complex") return [constant.real, constant.imaginary];
  if (constant.kind === "float") return [constant.value, wholePart(0n)];
  if (constant.kind === "int") return [wholePart(constant.value), wholePart(0n)];
  throw new TypeError(`a ${constant.kind} constant is not a number`);
}

export function constantOfPart(part: Real): Constant {
  return isWholePart(part) ? integerConstant(part.numerator) : { kind: "float", value: part };
}

/** Undefined for what is not a real number. */
export function asReal(constant: Constant): Real | undefined {
  if (!isNumber(constant)) return undefined;
  const [real, imaginary] = complexParts(constant);
  return signOfReal(imaginary) === 0 ? withoutWholeMark(real) : undefined;
}

/** Undefined for what is not a whole number. */
export function asInteger(constant: Constant): bigint | undefined {
  if (constant.kind === "int") return constant.value;
  const real = asReal(constant);
  return real && integerOfReal(real);
}

export function isZero(constant: Constant): boolean {
  return complexParts(constant).every((part) => signOfReal(part) === 0);
}

export function negateConstant(constant: Constant): Constant {
  const [real, imaginary] = complexParts(constant).map(negateReal);
  return constant.kind === "complex" ? { kind: "complex", real, imaginary } : constantOfPart(real);
}

const ON_INTEGERS: Record<ArithmeticOperator, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  // The compiler divides in 64 bits when it can, and does not notice the one quotient that then overflows.
  "/": (a, b) => (a === -(1n << 63n) && b === -1n ? a : a / b),
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "&^": (a, b) => a & ~b,
};

/** The operator must suit the operands. Undefined when an exponent overflows. */
export function calculate(
  a: Constant,
  operator: ArithmeticOperator | "&&" | "||",
  b: Constant,
  division: "whole" | "exact",
): Constant | undefined {
  if (operator === "&&" || operator === "||") return a.kind === "bool" && a.value === (operator === "&&") ? b : a;
  if (a.kind === "string" && b.kind === "string") {
    if (a.value.length + b.value.length > limits.memoryBytes) throw new LimitReached("memory");
    return { kind: "string", value: a.value + b.value };
  }
  if (a.kind === "int" && b.kind === "int" && (operator !== "/" || division === "whole")) {
    return integerConstant(ON_INTEGERS[operator](a.value, b.value));
  }
  if (operator !== "+" && operator !== "-" && operator !== "*" && operator !== "/") {
    throw new TypeError(`${operator} needs integers`);
  }
  if (a.kind === "complex" || b.kind === "complex") {
    const [real, imaginary] = calculateComplex(complexParts(a), operator, complexParts(b));
    return real && imaginary && { kind: "complex", real, imaginary };
  }
  const value = calculateReal(complexParts(a)[0], operator, complexParts(b)[0]);
  return value && { kind: "float", value };
}

function calculateComplex([a, b]: [Real, Real], operator: RealOperator, [c, d]: [Real, Real]): (Real | undefined)[] {
  const apply = (x: Real | undefined, step: RealOperator, y: Real | undefined): Real | undefined =>
    x && y && calculateReal(x, step, y);
  if (operator === "+" || operator === "-") return [apply(a, operator, c), apply(b, operator, d)];
  const [ac, bd, bc, ad] = [apply(a, "*", c), apply(b, "*", d), apply(b, "*", c), apply(a, "*", d)];
  if (operator === "*") return [apply(ac, "-", bd), apply(bc, "+", ad)];
  const norm = apply(apply(c, "*", c), "+", apply(d, "*", d));
  return [apply(apply(ac, "+", bd), "/", norm), apply(apply(bc, "-", ad), "/", norm)];
}

function order(a: Constant, b: Constant): number {
  if (a.kind === "bool" || a.kind === "string") {
    return b.kind !== a.kind || a.value > b.value ? 1 : a.value < b.value ? -1 : 0;
  }
  const [first, second] = [complexParts(a), complexParts(b)];
  return compareReals(first[0], second[0]) || compareReals(first[1], second[1]);
}

export function compareConstants(a: Constant, operator: ComparisonOperator, b: Constant): boolean {
  const sign = order(a, b);
  return { "==": sign === 0, "!=": sign !== 0, "<": sign < 0, "<=": sign <= 0, ">": sign > 0, ">=": sign >= 0 }[
    operator
  ];
}
