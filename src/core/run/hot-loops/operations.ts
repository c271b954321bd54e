import type { IntegerFormat } from "../../number/integer.ts";
import type { ArithmeticOperator, ComparisonOperator, ShiftOperator } from "../../syntax/tree.ts";
import { type Scalar, Untranslatable, wrapping } from "./scalars.ts";
import { get, newLocal, set, tee, type Translation } from "./translation.ts";
import { type Bytes, constant, F32, F64, I32, I64, op, TRAP_IF } from "./wasm.ts";

// Each of these takes its operands from the stack. WebAssembly itself traps on a division by zero, on the one quotient
// that overflows, and on a float that no 64-bit integer holds.

/** WebAssembly numbers the instructions of each family in these orders. */
const COMPARISONS = ["==", "!=", "<", ">", "<=", ">="];
const FLOAT_ARITHMETIC = [
  "abs",
  "negate",
  "ceil",
  "floor",
  "trunc",
  "nearest",
  "sqrt",
  "+",
  "-",
  "*",
  "/",
  "min",
  "max",
];
const SIGNED_ARITHMETIC = { "+": 0x7c, "-": 0x7d, "*": 0x7e, "/": 0x7f, "%": 0x81, "&": 0x83, "|": 0x84, "^": 0x85 };

export function floatOperation({ wasm }: Scalar, name: string): Bytes {
  return (wasm === F32 ? 0x8b : 0x99) + FLOAT_ARITHMETIC.indexOf(name);
}

export function comparison(operator: ComparisonOperator, { wasm, format }: Scalar): Bytes {
  const at = COMPARISONS.indexOf(operator);
  if (!format) return (wasm === I32 ? 0x46 : wasm === F32 ? 0x5b : 0x61) + at;
  return at < 2 ? op.equal + at : op.less + (at - 2) * 2 + (format.signed ? 0 : 1);
}

/** WebAssembly takes a count modulo 64, where Go shifts every bit out. */
function shift(translation: Translation, operator: ShiftOperator, format: IntegerFormat, by: Scalar): Bytes {
  const count = newLocal(translation, I64);
  const checked = [set(count), by.format?.signed ? [get(count), constant(I64, 0), op.less, TRAP_IF] : []];
  const ifBelow64 = [get(count), constant(I64, 64), op.lessUnsigned, op.select];
  if (operator === ">>" && format.signed) return [checked, get(count), constant(I64, 63), ifBelow64, op.shiftRight];
  const shifted = operator === "<<" ? [op.shiftLeft, wrapping(format)] : op.shiftRightUnsigned;
  return [checked, get(count), shifted, constant(I64, 0), ifBelow64];
}

export function arithmetic(
  translation: Translation,
  operator: ArithmeticOperator | ShiftOperator,
  left: Scalar,
  right: Scalar,
): Bytes {
  const { format } = left;
  if (!format) return floatOperation(left, operator);
  if (operator === "<<" || operator === ">>") return shift(translation, operator, format, right);
  if (operator === "&^") return [constant(I64, -1), op.xor, op.and];
  const isUnsigned = !format.signed && (operator === "/" || operator === "%");
  return [SIGNED_ARITHMETIC[operator] + Number(isUnsigned), wrapping(format)];
}

export function extreme(translation: Translation, which: "min" | "max", scalar: Scalar): Bytes {
  if (!scalar.format) return floatOperation(scalar, which);
  const [a, b] = [newLocal(translation, I64), newLocal(translation, I64)];
  return [set(b), tee(a), get(b), get(a), get(b), comparison(which === "min" ? "<" : ">", scalar), op.select];
}

export function conversion(translation: Translation, from: Scalar, to: Scalar): Bytes {
  if (from.format && to.format) return wrapping(to.format);
  if (from.wasm === to.wasm) return [];
  if (from.format) {
    // There Go's runtime rounds in its own way.
    if (to.wasm === F32 && translation.program.target === "arm") throw new Untranslatable();
    return (to.wasm === F32 ? 0xb4 : 0xb9) + Number(!from.format.signed);
  }
  if (!to.format) return to.wasm === F64 ? 0xbb : 0xb6;
  const whole = newLocal(translation, I64);
  const truncation = (from.wasm === F32 ? 0xae : 0xb0) + Number(!to.format.signed);
  return [truncation, tee(whole), wrapping(to.format), get(whole), op.unequal, TRAP_IF, get(whole)];
}
