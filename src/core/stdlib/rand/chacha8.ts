import { Opaque } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { bytesOfInteger, integerOfBytes } from "../binary/integer-bytes.ts";
import { Stream } from "./stream.ts";

// https://c2sp.org/chacha8rand

const CONSTANTS = [0x61707865, 0x3320646e, 0x79622d32, 0x6b206574];
const BLOCKS = 16;
const BLOCK_WORDS = 16;
const KEY_WORDS = 8;
/** The last 32 bytes of a batch are not given out; they are the next key. */
const DRAWS_PER_BATCH = (BLOCKS * BLOCK_WORDS - KEY_WORDS) / 2;

function mix(state: Int32Array, sum: number, addend: number, target: number, rotation: number): void {
  state[sum] += state[addend];
  const mixed = state[target] ^ state[sum];
  state[target] = (mixed << rotation) | (mixed >>> (32 - rotation));
}

/** Even rounds work on the columns of the 4 × 4 state, and odd ones on its diagonals. */
function runRounds(state: Int32Array): void {
  for (let round = 0; round < 8; round++) {
    const slant = round % 2;
    for (let a = 0; a < 4; a++) {
      const b = 4 + ((a + slant) & 3);
      const c = 8 + ((a + 2 * slant) & 3);
      const d = 12 + ((a + 3 * slant) & 3);
      mix(state, a, b, d, 16);
      mix(state, c, d, b, 12);
      mix(state, a, b, d, 8);
      mix(state, c, d, b, 7);
    }
  }
}

/** All that one key yields. It never changes, so copies of a generator may share it. */
class Batch extends Opaque {
  readonly key: readonly number[];
  readonly words: number[] = new Array<number>(BLOCKS * BLOCK_WORDS).fill(0);

  constructor(key: readonly number[]) {
    super();
    this.key = key;
    const start = Int32Array.of(...CONSTANTS, ...key, 0, 0, 0, 0);
    const state = new Int32Array(BLOCK_WORDS);
    for (let block = 0; block < BLOCKS; block++) {
      state.set(start);
      state[CONSTANTS.length + KEY_WORDS] = block;
      runRounds(state);
      for (let at = 0; at < KEY_WORDS; at++) state[CONSTANTS.length + at] += key[at];
      // Four blocks at a time are interleaved, as vector instructions leave them.
      const first = (block & ~3) * BLOCK_WORDS + (block & 3);
      for (let at = 0; at < BLOCK_WORDS; at++) this.words[first + 4 * at] = state[at] >>> 0;
    }
  }

  byteSize(): number {
    return 8 * this.words.length;
  }
}

/** The fields of a `ChaCha8`. `unread` is what `Read` left of its last draw. */
export type ChaCha8State = [batch: Batch | null, used: number, unread: GoString];

export function seededChaCha8(seed: GoString): ChaCha8State {
  const word = (_: unknown, at: number): number => Number(integerOfBytes(seed.slice(4 * at, 4 * at + 4), "little"));
  return [new Batch(Array.from({ length: KEY_WORDS }, word)), 0, ""];
}

const ZERO_KEY: readonly number[] = [0, 0, 0, 0, 0, 0, 0, 0];

export class ChaCha8Stream extends Stream {
  private readonly state: ChaCha8State;

  constructor(state: ChaCha8State) {
    super();
    this.state = state;
  }

  advance(): void {
    const { state } = this;
    // Go's zero value takes its first four blocks to be used up.
    if (!state[0]) [state[0], state[1]] = [new Batch(ZERO_KEY), 2 * BLOCK_WORDS];
    if (state[1] === DRAWS_PER_BATCH) [state[0], state[1]] = [new Batch(state[0].words.slice(-KEY_WORDS)), 0];
    const at = 2 * state[1]++;
    this.low = state[0].words[at];
    this.high = state[0].words[at + 1];
  }
}

export function readChaCha8(state: ChaCha8State, count: number): GoString {
  const stream = new ChaCha8Stream(state);
  let bytes = state[2];
  while (bytes.length < count) bytes += bytesOfInteger(stream.nextInteger(), 8, "little");
  state[2] = bytes.slice(count);
  return bytes.slice(0, count);
}

export function marshalChaCha8([batch, used, unread]: ChaCha8State): GoString {
  const key = (batch?.key ?? ZERO_KEY).map((word) => bytesOfInteger(word, 4, "little")).join("");
  const prefix = unread && `readbuf:${String.fromCharCode(unread.length)}${unread}`;
  return `${prefix}chacha8:${bytesOfInteger(used, 8, "big")}${key}`;
}

/** Returns the text of the error, if there is one. */
export function unmarshalChaCha8(state: ChaCha8State, bytes: GoString): string | undefined {
  let rest = bytes;
  if (bytes.startsWith("readbuf:")) {
    const end = 9 + bytes.charCodeAt(8);
    if (!(end <= bytes.length)) return "invalid ChaCha8 Read buffer encoding";
    [state[2], rest] = [bytes.slice(9, end), bytes.slice(end)];
  }
  const used = Number(integerOfBytes(rest.slice(8, 16), "big"));
  if (rest.length !== 48 || !rest.startsWith("chacha8:") || used > DRAWS_PER_BATCH) return "invalid ChaCha8 encoding";
  [state[0], state[1]] = [seededChaCha8(rest.slice(16))[0], used];
  return undefined;
}
