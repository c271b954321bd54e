import { toInteger, type Integer } from "../../number/integer.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { bytesOfInteger, integerOfBytes } from "../binary/integer-bytes.ts";
import { Stream } from "./stream.ts";

/** Go's `PCG` struct: the two halves of a 128-bit state. */
export type PcgState = [high: Integer, low: Integer];

const MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;
const INCREMENT = 0x5851f42d4c957f2d14057b7ef767814fn;
const OUTPUT_MULTIPLIER = 0xda942042e4dd58b5n;

/** O'Neill's PCG with the "double xorshift multiply" output function. */
function nextPcg(state: PcgState): bigint {
  const next = ((BigInt(state[0]) << 64n) | BigInt(state[1])) * MULTIPLIER + INCREMENT;
  const high = BigInt.asUintN(64, next >> 64n);
  const low = BigInt.asUintN(64, next);
  state[0] = toInteger(high);
  state[1] = toInteger(low);
  const mixed = BigInt.asUintN(64, (high ^ (high >> 32n)) * OUTPUT_MULTIPLIER);
  return BigInt.asUintN(64, (mixed ^ (mixed >> 48n)) * (low | 1n));
}

export class PcgStream extends Stream {
  private readonly state: PcgState;

  constructor(state: PcgState) {
    super();
    this.state = state;
  }

  advance(): void {
    this.hold(nextPcg(this.state));
  }
}

export function marshalPcg(state: PcgState): GoString {
  return `pcg:${state.map((half) => bytesOfInteger(half, 8, "big")).join("")}`;
}

/** Returns the text of the error, if there is one. */
export function unmarshalPcg(state: PcgState, bytes: GoString): string | undefined {
  if (bytes.length !== 20 || !bytes.startsWith("pcg:")) return "invalid PCG encoding";
  [state[0], state[1]] = [integerOfBytes(bytes.slice(4, 12), "big"), integerOfBytes(bytes.slice(12), "big")];
  return undefined;
}
