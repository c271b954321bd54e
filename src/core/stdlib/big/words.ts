import { toInteger, type Integer } from "../../number/integer.ts";
import type { Host } from "../../run/library.ts";
import { Slice } from "../../run/values.ts";
import { wordBits } from "../../target.ts";
import { checkSize } from "./budget.ts";

// Between a magnitude and its bytes or machine words, by way of hexadecimal text, which takes linear time.

/** The most significant piece comes first, and is not zero. */
function split(host: Host, magnitude: bigint, pieceBits: number): Integer[] {
  const width = pieceBits / 4;
  const digits = magnitude === 0n ? "" : magnitude.toString(16);
  host.spend(digits.length);
  host.allocate(digits.length);
  const pieces: Integer[] = [];
  for (let end = digits.length; end > 0; end -= width) {
    pieces.push(toInteger(BigInt(`0x${digits.slice(Math.max(end - width, 0), end)}`)));
  }
  return pieces.reverse();
}

/** The most significant piece comes first. */
export function joinPieces(host: Host, pieces: readonly Integer[], pieceBits: number): bigint {
  host.spend(pieces.length);
  const first = pieces.findIndex((piece) => piece !== 0);
  if (first < 0) return 0n;
  checkSize((pieces.length - first - 1) * pieceBits);
  const digits = pieces.slice(first).map((piece) => piece.toString(16).padStart(pieceBits / 4, "0"));
  return BigInt(`0x${digits.join("")}`);
}

/** Big-endian. */
export function bytesOf(host: Host, magnitude: bigint): number[] {
  return split(host, magnitude, 8) as number[];
}

/** A `[]Word`, which is little-endian; nil for 0. */
export function wordSliceOf(host: Host, magnitude: bigint): Slice | null {
  return magnitude === 0n ? null : new Slice(split(host, magnitude, wordBits(host.target)).reverse());
}

/** Up to a whole number of the target's words. */
export function roundUpToWords(host: Host, bits: number): number {
  const word = wordBits(host.target);
  return Math.ceil(bits / word) * word;
}
