import { toInteger, type Integer } from "../../number/integer.ts";
import type { Host, LibraryPackage } from "../../run/library.ts";
import { Slice, type Boxed, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { bytesOfInteger, putBytes } from "../binary/integer-bytes.ts";
import { fieldsAt, methodWithSignature, promisedMethod } from "../methods.ts";
import { boxedPointer } from "../new-error.ts";
import {
  bindDraws,
  bounded,
  countingCells,
  drawDeclarations,
  sharedSource,
  shuffleDraw,
  streamOf,
  type Draw,
} from "./draws.ts";
import { LaggedFibonacci } from "./lagged-fibonacci.ts";
import { CalledStream, WORD, type Stream } from "./stream.ts";
import { sampleExponential, sampleNormal, type Uniforms } from "./ziggurat.ts";
import { bindZipf, zipfDeclarations } from "./zipf.ts";

const declarations = `package rand

type Source interface{ Int63() int64; Seed(seed int64) }
type Source64 interface{ Source; Uint64() uint64 }

type rngSource struct{ register opaque }
func (rng *rngSource) Int63() int64
func (rng *rngSource) Seed(seed int64)
func (rng *rngSource) Uint64() uint64
func NewSource(seed int64) Source

type Rand struct{ stream opaque; src Source; unread string }
func New(src Source) *Rand
`;

const DRAW_SIGNATURES = `
ExpFloat64() float64
Float32() float32
Float64() float64
Int() int
Int31() int32
Int31n(n int32) int32
Int63() int64
Int63n(n int64) int64
Intn(n int) int
NormFloat64() float64
Perm(n int) []int
Read(p []byte) (n int, err error)
Seed(seed int64)
Shuffle(n int, swap func(i, j int))
Uint32() uint32
Uint64() uint64
`;

/** `unread` is what `Read` left of its last draw. */
type Rand = [stream: Stream | null, source: Boxed | null, unread: GoString];

const TWO_TO_31 = 2 ** 31;
const SEEDING_WORK = 5000;

function int31(stream: Stream): number {
  stream.advance();
  return stream.high;
}

function uint32(stream: Stream): number {
  stream.advance();
  return ((stream.high << 1) | (stream.low >>> 31)) >>> 0;
}

/** Rounding can reach 1, and such a draw is thrown away. */
function float64(stream: Stream): number {
  for (;;) {
    stream.advance();
    const value = (stream.high * WORD + stream.low) / 2 ** 63;
    if (value !== 1) return value;
  }
}

function float32(stream: Stream): number {
  for (;;) {
    const value = Math.fround(float64(stream));
    if (value !== 1) return value;
  }
}

// Draws from the last, incomplete run of `limit` values are thrown away, since they would favour small results.

function below31(stream: Stream, limit: Integer): number {
  const size = Number(limit);
  if ((size & (size - 1)) === 0) return int31(stream) & (size - 1);
  for (;;) {
    const value = int31(stream);
    if (value < TWO_TO_31 - (TWO_TO_31 % size)) return (value % size) | 0;
  }
}

function below63(stream: Stream, limit: Integer): Integer {
  const size = BigInt(limit);
  const excess = (1n << 63n) % size;
  for (;;) {
    stream.advance();
    const value = stream.bits();
    if (excess === 0n) return toInteger(value & (size - 1n));
    if (value < (1n << 63n) - excess) return toInteger(value % size);
  }
}

function belowInt(stream: Stream, limit: Integer): Integer {
  return limit < TWO_TO_31 ? below31(stream, limit) : below63(stream, limit);
}

/** `Shuffle` alone uses Lemire's method: the high half of a product. */
function belowForShuffle(stream: Stream, limit: Integer): Integer {
  if (limit >= TWO_TO_31) return below63(stream, limit);
  const size = Number(limit);
  for (;;) {
    const value = uint32(stream);
    const low = Math.imul(value, size) >>> 0;
    // The product may be rounded, but by far less than the distance between multiples of 2^32.
    if (low >= WORD % size) return Math.abs(Math.round((value * size - low) / WORD));
  }
}

const UNIFORMS: Uniforms = { position: uint32, layer: (_, position) => position, float64 };

function drawsFor(host: Host): Record<string, Draw> {
  return {
    Int63: (stream) => stream.nextInteger(),
    Int31: int31,
    Uint32: uint32,
    Int(stream) {
      const value = stream.nextInteger();
      return host.target === "arm" ? stream.low & 0x7fffffff : toInteger(BigInt.asUintN(63, BigInt(value)));
    },
    Int31n: bounded("Int31n", below31),
    Int63n: bounded("Int63n", below63),
    Intn: bounded("Intn", belowInt),
    Float64: float64,
    Float32: float32,
    NormFloat64: (stream) => sampleNormal(stream, UNIFORMS, host.target),
    ExpFloat64: (stream) => sampleExponential(stream, UNIFORMS, host.target),
    Shuffle: shuffleDraw(host, belowForShuffle),
    Perm(stream, count: Integer) {
      const cells = countingCells(host, count);
      for (let at = 0; at < cells.length; at++) {
        host.spend(5);
        const chosen = below31(stream, at + 1);
        [cells[at], cells[chosen]] = [cells[chosen], at];
      }
      return new Slice(cells);
    },
  };
}

function uint64(host: Host, rand: Rand): Value {
  const stream = streamOf(rand);
  const whole = rand[1] && methodWithSignature(host, rand[1], "Uint64", "func() uint64");
  if (whole) return whole.invoke();
  const [first, second] = [BigInt(stream.nextInteger()), BigInt(stream.nextInteger())];
  return toInteger((BigInt.asUintN(64, first) >> 31n) | BigInt.asUintN(64, second << 32n));
}

function read(host: Host, rand: Rand, buffer: Slice | null): Value {
  const count = buffer?.length ?? 0;
  let bytes = rand[2];
  while (bytes.length < count) {
    host.spend(50);
    bytes += bytesOfInteger(streamOf(rand).nextInteger(), 7, "little");
  }
  rand[2] = bytes.slice(count);
  return [putBytes(buffer, bytes.slice(0, count)), null];
}

export const library: LibraryPackage = {
  declarations: declarations + drawDeclarations(DRAW_SIGNATURES) + zipfDeclarations,
  missing: "",
  bind(host) {
    const sourceType = host.type("math/rand", "rngSource");
    function newSource(seed: Integer): Boxed {
      const generator = new LaggedFibonacci(seed);
      host.allocate(generator.byteSize());
      host.spend(SEEDING_WORK);
      return boxedPointer(sourceType, [generator]);
    }
    function newRand(source: Boxed | null): Rand {
      const isBuiltIn = source?.type.kind === "pointer" && source.type.element === sourceType;
      const stream = isBuiltIn ? (source.value as [Stream])[0] : new CalledStream(host, source, "Int63");
      return [stream, source, ""];
    }
    const shared = sharedSource(host, `rand.NewSource(${host.seed})`, () => newRand(newSource(host.seed)));
    return {
      ...bindDraws(drawsFor(host), () => streamOf(shared())),
      ...bindZipf(host, float64),
      NewSource: newSource,
      "rngSource.Int63": ([generator]: [LaggedFibonacci]) => generator.nextInteger(),
      "rngSource.Uint64": ([generator]: [LaggedFibonacci]) => generator.nextUint64(),
      "rngSource.Seed"([generator]: [LaggedFibonacci], seed: Integer) {
        host.spend(SEEDING_WORK);
        generator.seed(seed);
      },
      New: newRand,
      Uint64: () => uint64(host, shared()),
      "Rand.Uint64": (rand: Rand | null) => uint64(host, fieldsAt(rand)),
      Read: (buffer: Slice | null) => read(host, shared(), buffer),
      "Rand.Read": (rand: Rand | null, buffer: Slice | null) => read(host, fieldsAt(rand), buffer),
      Seed() {
        host.note("rand.Seed has done nothing since Go 1.24; for a fixed sequence use rand.New(rand.NewSource(seed))");
      },
      "Rand.Seed"(rand: Rand | null, seed: Integer) {
        const fields = fieldsAt(rand);
        promisedMethod(host, fields[1], "Seed").invoke(seed);
        fields[2] = "";
      },
    };
  },
};
