import { floatBitsOf, integerFormatOf } from "../check/numeric.ts";
import { type Type, underlying } from "../check/types.ts";
import { type Integer, toInteger } from "../number/integer.ts";
import { type Span, Unsupported } from "../syntax/source.ts";
import type { Target } from "../target.ts";
import { bitsOfFloat, floatOfBits } from "./float-bits.ts";
import { type Float, Pointer, type Value } from "./values.ts";

const MOST_BITS = 512;

/** A number, or an array of numbers, as it lies in memory. */
interface Layout {
  readonly isArray: boolean;
  readonly count: number;
  readonly width: number;
  readonly toBits: (value: Value) => bigint;
  readonly fromBits: (bits: bigint) => Value;
}

function layoutBehind(pointer: Type, target: Target): Layout | undefined {
  const outer = underlying(pointer);
  if (outer.kind !== "pointer") return undefined;
  const type = outer.element;
  const shape = underlying(type);
  const [count, element] = shape.kind === "array" ? [shape.length, shape.element] : [1, type];
  const common = { isArray: shape.kind === "array", count };
  const [width, format] = [floatBitsOf(element), integerFormatOf(element, target)];
  if (width) {
    const toBits = (value: Value): bigint => bitsOfFloat(value as Float, width);
    return { ...common, width, toBits, fromBits: (bits) => floatOfBits(bits, width) };
  }
  return (
    format && {
      ...common,
      width: format.bits,
      toBits: (value) => BigInt.asUintN(format.bits, BigInt(value as Integer)),
      fromBits: (bits) => toInteger(format.signed ? BigInt.asIntN(format.bits, bits) : bits),
    }
  );
}

/** Every target puts the lowest byte first. */
function packed({ width, toBits }: Layout, values: readonly Value[]): bigint {
  return values.reduceRight((bits: bigint, value) => (bits << BigInt(width)) | toBits(value), 0n);
}

function elementAt({ width, fromBits }: Layout, bits: bigint, index: number): Value {
  return fromBits(BigInt.asUintN(width, bits >> BigInt(index * width)));
}

export function unsafePointerUse(span?: Span): Unsupported {
  return new Unsupported("unsafe.Pointer, other than in (*T)(unsafe.Pointer(&x)) between numbers", span);
}

/** Turns a pointer into one that reads and writes the same bits as other numbers. Undefined for other types. */
export function reinterpretation(from: Type, to: Type, target: Target): ((pointer: Value) => Value) | undefined {
  const [source, view] = [from, to].map((pointer) => layoutBehind(pointer, target));
  if (!source || !view) return undefined;
  const available = source.count * source.width;
  if (view.count * view.width > available || available > MOST_BITS) return undefined;
  return (pointer) => {
    if (pointer === null) return null;
    const { cells, index } = pointer instanceof Pointer ? pointer : new Pointer(pointer as Value[], 0);
    const memory = (): bigint => packed(source, cells.slice(index, index + source.count));
    const seen: Value[] = [];
    for (let at = 0; at < view.count; at++) {
      const get = (): Value => elementAt(view, memory(), at);
      const set = (value: Value): void => {
        const bits = memory() ^ ((view.toBits(get()) ^ view.toBits(value)) << BigInt(at * view.width));
        for (let part = 0; part < source.count; part++) cells[index + part] = elementAt(source, bits, part);
      };
      Object.defineProperty(seen, at, { get, set, enumerable: true });
    }
    return view.isArray ? seen : new Pointer(seen, 0);
  };
}
