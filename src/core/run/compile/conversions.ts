import { complexPartBitsOf, floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import { withoutParentheses } from "../../check/parentheses.ts";
import { isUnsafePointer } from "../../check/type-classes.ts";
import { type ArrayType, type Type, underlying } from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import type { Span } from "../../syntax/source.ts";
import type { Call } from "../../syntax/tree.ts";
import { encodeRune, type GoString, runesOf } from "../../syntax/utf8.ts";
import { CELL_BYTES } from "../aggregates.ts";
import { arrayOver } from "../array-windows.ts";
import { resizeComplex } from "../complex-arithmetic.ts";
import { typeOf } from "../instantiation.ts";
import { integerConversion } from "../integer-arithmetic.ts";
import {
  fitsInteger,
  floatToInteger,
  integerToFloat,
  integerToFloat32OnArm,
  resizeFloat,
} from "../machine-conversions.ts";
import type { Machine } from "../machine.ts";
import { runtimePanic } from "../panics.ts";
import { reinterpretation, unsafePointerUse } from "../reinterpretation.ts";
import { snapshot } from "../slices.ts";
import { byteSliceOfString, Complex, elementsOf, type Float, Slice, stringOfByteSlice, type Value } from "../values.ts";
import { type Context, type Evaluate, factsOf, isTraced, type Run } from "./context.ts";
import { compileExpression, owned } from "./expressions.ts";
import { Operand } from "./operands.ts";

type Convert = (value: Value) => Value;

export function compileConversion(context: Context, node: Call, type: Type): Evaluate {
  const { run } = context;
  if (isUnsafePointer(typeOf(context, node.arguments[0]))) return compileReinterpretation(context, node, type);
  const operand = compileExpression(context, node.arguments[0]);
  const numeric = numberConversion(run, node, operand.type, type);
  const convert = numeric ?? otherConversion(run, operand.type, type);
  if (!convert) return owned(context, operand, type);
  const traced =
    numeric &&
    isTraced(context) &&
    context.run.tracer.instruments.traceConversion(context, node, operand, type, numeric);
  if (traced) return traced;
  if (convert === unchanged) return operand.evaluate;
  const value = new Operand(operand.evaluate);
  if (convert === toFloat64) return (frame) => toFloat64(value.in(frame));
  return (frame) => convert(value.in(frame));
}

const unchanged: Convert = (value) => value;
const toFloat64: Convert = (value) => (typeof value === "number" ? value : Number(value));

/** `(*T)(unsafe.Pointer(p))` is the one use of `unsafe.Pointer` that runs here. */
function compileReinterpretation(context: Context, node: Call, type: Type): Evaluate {
  const inner = withoutParentheses(node.arguments[0]);
  if (inner.kind !== "call" || !factsOf(context, inner.callee).isType) throw unsafePointerUse(node);
  const pointer = compileExpression(context, inner.arguments[0]);
  const convert = reinterpretation(pointer.type, type, context.run.target);
  if (!convert) throw unsafePointerUse(node);
  return (frame) => convert(pointer.evaluate(frame));
}

/** Between integers and floats. */
function numberConversion({ machine, target }: Run, span: Span, from: Type, to: Type): Convert | undefined {
  const [format, bits] = [integerFormatOf(to, target), floatBitsOf(to)];
  const source = integerFormatOf(from, target);
  if (source) {
    if (bits === 64) return toFloat64;
    if (bits && target === "arm") return (value) => roundedOnArm(machine, span, value as Integer);
    if (bits) return (value) => integerToFloat(value as Integer, bits);
    if (!format) return undefined;
    const holdsAll =
      source.signed === format.signed ? source.bits <= format.bits : format.signed && source.bits < format.bits;
    return holdsAll ? unchanged : (integerConversion(format) as Convert);
  }
  if (!floatBitsOf(from)) return undefined;
  if (bits) return bits === floatBitsOf(from) ? unchanged : (value) => resizeFloat(value as Float, bits);
  if (!format) return undefined;
  const note = `this float does not fit the integer type, so Go leaves the result to the machine; this is ${target}'s`;
  const limit = 2 ** Math.min(format.signed ? format.bits - 1 : format.bits, 53);
  const least = format.signed ? -limit : -1;
  return (value) => {
    if (typeof value === "number" && value < limit && value > least) return Math.trunc(value) + 0;
    if (!fitsInteger(value as Float, format)) machine.note(span, note);
    return floatToInteger(value as Float, format, target);
  };
}

function roundedOnArm(machine: Machine, span: Span, value: Integer): number {
  const result = integerToFloat32OnArm(value);
  if (result !== integerToFloat(value, 32)) {
    machine.note(span, "on arm, Go's runtime does not give the nearest float32 for this integer; other machines do");
  }
  return result;
}

/** Undefined where the value stays as it is. */
function otherConversion({ machine, target }: Run, fromType: Type, toType: Type): Convert | undefined {
  const [from, to] = [underlying(fromType), underlying(toType)];
  const partBits = complexPartBitsOf(to);
  if (partBits) {
    if (complexPartBitsOf(from)) return (value) => resizeComplex(value as Complex, partBits);
    // Only a constant that is converted to a type parameter arrives here as a real number.
    return (value) => new Complex(integerToFloat(value as Integer, partBits), 0);
  }
  const holdsBytes = (slice: Type): boolean =>
    slice.kind === "slice" && integerFormatOf(slice.element, target)?.bits === 8;

  if (to.kind === "basic" && to.name === "string") {
    if (integerFormatOf(from, target)) return (value) => encodeRune(Number(value));
    if (from.kind !== "slice") return undefined;
    const join = holdsBytes(from) ? stringOfByteSlice : stringOfRunes;
    return (value) => {
      machine.allocate((value as Slice | null)?.length ?? 0);
      return join(value as Slice | null);
    };
  }
  if (to.kind === "slice" && from.kind === "basic" && from.name.endsWith("string")) {
    const split = holdsBytes(to) ? byteSliceOfString : (text: GoString) => new Slice(runesOf(text));
    return (value) => {
      machine.allocate((value as GoString).length * CELL_BYTES);
      return split(value as GoString);
    };
  }
  if (from.kind !== "slice") return undefined;
  if (to.kind === "array") return (value) => snapshot(longEnough(value, to), to.element, to.length);
  const pointee = to.kind === "pointer" ? underlying(to.element) : undefined;
  if (pointee?.kind !== "array") return undefined;
  return (value) => {
    const slice = longEnough(value, pointee);
    return slice && arrayOver(slice, pointee.length);
  };
}

function stringOfRunes(runes: Slice | null): GoString {
  return elementsOf<number>(runes).map(encodeRune).join("");
}

function longEnough(value: Value, { length }: ArrayType): Slice | null {
  const slice = value as Slice | null;
  const given = slice?.length ?? 0;
  if (given >= length) return slice;
  const problem = `cannot convert slice with length ${given} to array or pointer to array with length ${length}`;
  throw runtimePanic(problem, "boundsError");
}
