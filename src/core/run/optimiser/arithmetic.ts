import { complexPartBitsOf, floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import { type Type, underlying } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import { exactValue } from "../../number/native-float.ts";
import type { ArithmeticOperator, Call, ShiftOperator } from "../../syntax/tree.ts";
import { resizeComplex } from "../complex-arithmetic.ts";
import type { FloatOperator } from "../float-arithmetic.ts";
import { integerConversion } from "../integer-arithmetic.ts";
import { fitsInteger, floatToInteger, integerToFloat } from "../machine-conversions.ts";
import { numberArithmetic } from "../operations.ts";
import { GoPanic } from "../panics.ts";
import { Complex, MarkedNaN, type Value } from "../values.ts";
import { constantOf, type Knowledge, type KnownProduct } from "./knowledge.ts";
import type { OperationNode, ProductNode } from "./plan.ts";
import type { Scan } from "./scan.ts";

/** The compiler leaves to run time whatever would panic or make a NaN. */
export function folded(compute: () => Value | undefined): Knowledge {
  try {
    const value = compute();
    return value === undefined || value instanceof MarkedNaN || Number.isNaN(value)
      ? undefined
      : { kind: "constant", value };
  } catch (error) {
    if (error instanceof GoPanic) return undefined;
    throw error;
  }
}

export function newProduct(scan: Scan, node: ProductNode, traits: Partial<KnownProduct> = {}): KnownProduct {
  const order = scan.counts.products++;
  return {
    kind: "product",
    node,
    plan: scan.plan,
    order,
    isNegated: false,
    negates: false,
    isScaling: false,
    ...traits,
  };
}

export function negated(scan: Scan, operand: Knowledge): Knowledge {
  if (operand?.kind !== "product") return operand?.kind === "negation" ? undefined : { kind: "negation" };
  return { ...operand, order: scan.counts.products++, isNegated: !operand.isNegated, negates: !operand.negates };
}

export function scanArithmetic(
  scan: Scan,
  node: OperationNode,
  operator: ArithmeticOperator | ShiftOperator,
  type: Type,
  [left, right]: readonly Knowledge[],
): Knowledge {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (a !== undefined && b !== undefined) {
    // Complex division is a call into the runtime. The rest is folded one real operation at a time.
    if (complexPartBitsOf(type) && operator === "/") return undefined;
    if (complexPartBitsOf(type)) scan.plan.folded.add(node);
    return folded(() => numberArithmetic(operator, type, "amd64")?.(a, b));
  }
  return floatBitsOf(type) ? floatArithmetic(scan, node, operator as FloatOperator, left, right) : undefined;
}

function isPowerOfTwo(value: Value | undefined): boolean {
  if (typeof value !== "number" || !Number.isFinite(value) || value === 0) return false;
  const { numerator, denominator } = exactValue(Math.abs(value));
  return (numerator & (numerator - 1n)) === 0n && (denominator & (denominator - 1n)) === 0n;
}

function floatArithmetic(
  scan: Scan,
  node: OperationNode,
  operator: FloatOperator,
  left: Knowledge,
  right: Knowledge,
): Knowledge {
  if (operator === "+" || operator === "-") {
    fuse(scan, node, [left, right]);
    return undefined;
  }
  const isScaling = operator === "/";
  if (isScaling && !isPowerOfTwo(constantOf(right))) return undefined;
  const [factor, other] = isScaling
    ? [1 / Number(constantOf(right)), left]
    : right?.kind === "constant"
      ? [right.value, left]
      : [constantOf(left), right];
  if (factor === 1) return other;
  if (factor === -1) return negated(scan, other);
  // Doubling becomes an addition.
  if (factor === 2) {
    if (other?.kind === "product") scan.counts.sumsOfProducts++;
    return undefined;
  }
  return newProduct(scan, node, { isScaling, negates: (left?.kind === "negation") !== (right?.kind === "negation") });
}

export function fuse(scan: Scan, node: OperationNode | Call, operands: readonly [Knowledge, Knowledge]): void {
  const [left, right] = operands.map((operand) => (operand?.kind === "product" ? operand : undefined));
  const isChoice = left && right && left.negates === right.negates && node.kind !== "call" && node.operator === "+";
  if (isChoice) scan.counts.sumsOfProducts++;
  const prefersLeft = isChoice
    ? left.order > right.order === (scan.prefers === "later")
    : left && right?.negates && !left.negates;
  const chosen = prefersLeft ? left : (right ?? left);
  if (!chosen || chosen.isScaling) return;
  const product = chosen.plan.products.get(chosen.node) ?? { factors: [] };
  chosen.plan.products.set(chosen.node, product);
  scan.plan.fusions.set(node, {
    operand: chosen === right ? 1 : 0,
    product,
    isNegated: chosen.isNegated,
    isGuess: isChoice === true && scan.prefers === "earlier",
  });
}

/** A conversion to a float type rounds, so no product gets through it. */
export function scanConversion(operand: Knowledge, from: Type, to: Type): Knowledge {
  const value = constantOf(operand);
  if (value === undefined)
    return operand?.kind === "fields" || (operand?.kind === "slice" && underlying(to).kind === "slice")
      ? operand
      : undefined;
  const [format, bits] = [integerFormatOf(to, "arm64"), floatBitsOf(to)];
  return folded(() => {
    if (value instanceof Complex) return resizeComplex(value, complexPartBitsOf(to) ?? 64);
    if (typeof value !== "number" && typeof value !== "bigint") return undefined;
    if (bits) return integerToFloat(value, bits);
    if (!format) return undefined;
    if (!floatBitsOf(from)) return integerConversion(format)(value as Integer);
    return fitsInteger(Number(value), format) ? floatToInteger(Number(value), format, "arm64") : undefined;
  });
}
