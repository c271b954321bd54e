import { isExported } from "../../check/identity.ts";
import { basicNameOf, complexPartBitsOf, floatBitsOf } from "../../check/numeric.ts";
import { underlying, type Type } from "../../check/types.ts";
import { toInteger } from "../../number/integer.ts";
import { load } from "../../run/aggregates.ts";
import { bitsOfFloat, floatOfBits } from "../../run/float-bits.ts";
import type { Host } from "../../run/library.ts";
import { resizeFloat } from "../../run/machine-conversions.ts";
import { textPanic } from "../../run/panics.ts";
import { Complex, Pointer, type Boxed, type Float, type Slice, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import type { WordCodec } from "./byte-orders.ts";

/** Consecutive values of one type: the elements of a slice, or a single value. */
export interface Data {
  readonly element: Type;
  readonly cells: Value[];
  readonly offset: number;
  readonly count: number;
  readonly size: number;
  /** Go handles plain numbers and slices of them directly. All else goes through reflection, which shows in places. */
  readonly isPlain: boolean;
}

/** Without padding. NaN when the size is not fixed. */
function encodedSize(type: Type): number {
  const shape = underlying(type);
  if (shape.kind === "array") return shape.length * encodedSize(shape.element);
  if (shape.kind === "struct") return shape.fields.reduce((sum, field) => sum + encodedSize(field.type), 0);
  const name = basicNameOf(type);
  return name === "bool" ? 1 : Number(/\d+/.exec(name)?.[0]) / 8;
}

export function isPlainScalar(type: Type): boolean {
  return type.kind === "basic" && !complexPartBitsOf(type) && encodedSize(type) > 0;
}

/** What a value stands for, through at most one pointer, if it has a fixed size. */
export function fixedSizeData({ type, value }: Boxed): Data | undefined {
  const outer = underlying(type);
  if (outer.kind === "pointer" && value === null) return undefined;
  const target = outer.kind === "pointer" ? outer.element : type;
  const content = outer.kind === "pointer" ? load(value, target) : value;
  const shape = underlying(target);
  const element = shape.kind === "slice" ? shape.element : target;
  const isPlain = isPlainScalar(type.kind === "pointer" || type.kind === "slice" ? type.element : type);
  const run = (cells: Value[], offset: number, count: number): Data | undefined => {
    const size = count * encodedSize(element);
    return Number.isNaN(size) ? undefined : { element, cells, offset, count, size, isPlain };
  };
  if (shape.kind === "slice") {
    const slice = content as Slice | null;
    return slice ? run(slice.cells, slice.offset, slice.length) : run([], 0, 0);
  }
  return value instanceof Pointer ? run(value.cells, value.index, 1) : run([content], 0, 1);
}

interface Visitor {
  readonly scalar: (type: Type, cells: Value[], index: number, isHidden: boolean) => void;
  readonly padding: (size: number) => void;
}

function visitScalars(host: Host, data: Data, visitor: Visitor): void {
  // The exported fields of an embedded struct stay within reach even when its type is not exported.
  function visit(type: Type, cells: Value[], index: number, isHidden: boolean, isHiddenEmbedded: boolean): void {
    host.spend(20);
    const shape = underlying(type);
    const parts = cells[index] as Value[];
    if (shape.kind === "array") {
      for (let at = 0; at < shape.length; at++) visit(shape.element, parts, at, isHidden || isHiddenEmbedded, false);
    } else if (shape.kind === "struct") {
      shape.fields.forEach(({ name, type: fieldType, embedded }, at) => {
        const isPrivate = !isExported(name);
        if (name === "_") visitor.padding(encodedSize(fieldType));
        else visit(fieldType, parts, at, isHidden || (isPrivate && !embedded), isPrivate && embedded);
      });
    } else visitor.scalar(type, cells, index, isHidden || isHiddenEmbedded);
  }
  for (let at = 0; at < data.count; at++) visit(data.element, data.cells, data.offset + at, false, false);
}

/** Reflection passes a float32 through float64, which makes a signalling NaN quiet. */
function inTransit(value: Float, bits: 32 | 64, { isPlain }: Data): Float {
  return bits === 32 && !isPlain ? resizeFloat(value, 32) : value;
}

export function encodeData(host: Host, data: Data, codec: WordCodec): GoString {
  const pieces: GoString[] = [];
  const putFloat = (value: Float, bits: 32 | 64): void => {
    pieces.push(codec.write(toInteger(bitsOfFloat(inTransit(value, bits, data), bits)), bits / 8));
  };
  visitScalars(host, data, {
    padding: (size) => pieces.push("\0".repeat(size)),
    scalar(type, cells, index) {
      const [value, size, floatBits] = [cells[index], encodedSize(type), floatBitsOf(type)];
      if (value instanceof Complex)
        for (const part of [value.real, value.imaginary]) putFloat(part, size === 8 ? 32 : 64);
      else if (floatBits) putFloat(value as Float, floatBits);
      else pieces.push(codec.write(toInteger(BigInt.asUintN(8 * size, BigInt(value as number | boolean))), size));
    },
  });
  return pieces.join("");
}

function setterName(type: Type): string {
  const family = basicNameOf(type).replace(/\d+/, "");
  return `Set${family[0].toUpperCase()}${family.slice(1)}`;
}

export function decodeData(host: Host, data: Data, codec: WordCodec, bytes: GoString): void {
  let position = 0;
  const takeBits = (size: number): bigint => BigInt(codec.read(bytes.slice(position, (position += size))));
  const takeFloat = (bits: 32 | 64): Float => inTransit(floatOfBits(takeBits(bits / 8), bits), bits, data);
  function take(type: Type): Value {
    const [name, size, floatBits, partBits] = [
      basicNameOf(type),
      encodedSize(type),
      floatBitsOf(type),
      complexPartBitsOf(type),
    ];
    if (floatBits) return takeFloat(floatBits);
    if (partBits) return new Complex(Number(takeFloat(partBits)), Number(takeFloat(partBits)));
    const bits = takeBits(size);
    if (name === "bool") return bits !== 0n;
    return toInteger(name.startsWith("int") ? BigInt.asIntN(8 * size, bits) : bits);
  }
  visitScalars(host, data, {
    padding: (size) => (position += size),
    scalar(type, cells, index, isHidden) {
      if (isHidden)
        throw textPanic(`reflect: reflect.Value.${setterName(type)} using value obtained using unexported field`);
      cells[index] = take(type);
    },
  });
}
