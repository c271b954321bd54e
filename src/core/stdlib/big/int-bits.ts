import { trailingZeros } from "../../number/fraction.ts";
import type { Integer } from "../../number/integer.ts";
import type { Host, Native } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { Boxed, elementsOf, Slice } from "../../run/values.ts";
import { wordBits } from "../../target.ts";
import { checkSize, spendOnPass } from "./budget.ts";
import { copyInt, intMagnitude, intState, intValue, setInt, type IntPointer } from "./int-storage.ts";
import { bytesOf, joinPieces, wordSliceOf } from "./words.ts";

/** Int as a row of bits, bytes or words. BigInt's operators treat a negative value as two's complement, as Go does. */
export function bindIntBits(host: Host): Record<string, Native> {
  function read(x: IntPointer): bigint {
    spendOnPass(host, intState(x).bits);
    return intValue(x);
  }

  function bitwise(operate: (x: bigint, y: bigint) => bigint): Native {
    return (z: IntPointer, x: IntPointer, y: IntPointer) => setInt(host, z, operate(read(x), read(y)));
  }

  function bitAt(x: IntPointer, index: Integer): number {
    if (index < 0) throw textPanic("negative bit index");
    return Number((read(x) >> BigInt(index)) & 1n);
  }

  return {
    "Int.And": bitwise((x, y) => x & y),
    "Int.AndNot": bitwise((x, y) => x & ~y),
    "Int.Or": bitwise((x, y) => x | y),
    "Int.Xor": bitwise((x, y) => x ^ y),
    "Int.Not": (z: IntPointer, x: IntPointer) => setInt(host, z, ~intValue(x)),
    "Int.Lsh": (z: IntPointer, x: IntPointer, count: Integer) => {
      if (intValue(x) === 0n) return copyInt(z, x);
      checkSize(intState(x).bits + Number(count));
      return setInt(host, z, intValue(x) << BigInt(count));
    },
    "Int.Rsh": (z: IntPointer, x: IntPointer, count: Integer) => setInt(host, z, read(x) >> BigInt(count)),
    "Int.Bit": bitAt,
    "Int.SetBit": (z: IntPointer, x: IntPointer, index: Integer, bit: Integer) => {
      if (bitAt(x, index) === bit) return copyInt(z, x);
      if (bit > 1) throw textPanic("set bit is not 0 or 1");
      checkSize(Number(index));
      return setInt(host, z, intValue(x) ^ (1n << BigInt(index)));
    },
    "Int.BitLen": (x: IntPointer) => intState(x).bits,
    "Int.TrailingZeroBits": (x: IntPointer) => trailingZeros(read(x)),
    "Int.Bits": (x: IntPointer) => wordSliceOf(host, intMagnitude(x)),
    "Int.SetBits": (z: IntPointer, words: Slice | null) =>
      setInt(host, z, joinPieces(host, elementsOf<Integer>(words).reverse(), wordBits(host.target))),
    "Int.Bytes": (x: IntPointer) => new Slice(bytesOf(host, intMagnitude(x))),
    "Int.SetBytes": (z: IntPointer, bytes: Slice | null) =>
      setInt(host, z, joinPieces(host, elementsOf<number>(bytes), 8)),
    "Int.FillBytes": (x: IntPointer, buffer: Slice | null) => {
      const bytes = bytesOf(host, intMagnitude(x));
      const { cells, offset, length } = buffer ?? new Slice([]);
      host.spend(length);
      for (let at = 0; at < length; at++) cells[offset + at] = bytes[at - length + bytes.length] ?? 0;
      if (bytes.length > length) throw textPanic("math/big: buffer too small to fit value");
      return buffer;
    },
    "Int.goFields": (x: IntPointer) =>
      new Boxed(host.type("math/big", "intFields"), [intState(x).negative, wordSliceOf(host, intMagnitude(x))]),
  };
}
