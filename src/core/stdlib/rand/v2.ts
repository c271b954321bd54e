import { toInteger, type Integer } from "../../number/integer.ts";
import type { Binding, Host, LibraryPackage } from "../../run/library.ts";
import { Slice, stringOfByteSlice, type Boxed, type Value } from "../../run/values.ts";
import { bytesOfGoString, goStringOfBytes, type GoString } from "../../syntax/utf8.ts";
import { bytesOfInteger, putBytes } from "../binary/integer-bytes.ts";
import { newError } from "../new-error.ts";
import { appendText, byteSliceOf } from "../streams.ts";
import {
  ChaCha8Stream,
  marshalChaCha8,
  readChaCha8,
  seededChaCha8,
  unmarshalChaCha8,
  type ChaCha8State,
} from "./chacha8.ts";
import {
  bindDraws,
  bounded,
  countingCells,
  drawDeclarations,
  sharedSource,
  shuffle,
  shuffleDraw,
  type Draw,
} from "./draws.ts";
import { marshalPcg, PcgStream, unmarshalPcg, type PcgState } from "./pcg.ts";
import { CalledStream, WORD, type Stream } from "./stream.ts";
import { sampleExponential, sampleNormal, type Uniforms } from "./ziggurat.ts";
import { bindZipf, zipfDeclarations } from "./zipf.ts";

const PATH = "math/rand/v2";

const declarations = `package rand

import "errors"

type Source interface{ Uint64() uint64 }

type PCG struct{ hi, lo uint64 }
func NewPCG(seed1, seed2 uint64) *PCG
func (p *PCG) AppendBinary(b []byte) ([]byte, error)
func (p *PCG) MarshalBinary() ([]byte, error)
func (p *PCG) Seed(seed1, seed2 uint64)
func (p *PCG) Uint64() uint64
func (p *PCG) UnmarshalBinary(data []byte) error

type ChaCha8 struct{ batch opaque; used int; unread string }
func NewChaCha8(seed [32]byte) *ChaCha8
func (c *ChaCha8) AppendBinary(b []byte) ([]byte, error)
func (c *ChaCha8) MarshalBinary() ([]byte, error)
func (c *ChaCha8) Read(p []byte) (n int, err error)
func (c *ChaCha8) Seed(seed [32]byte)
func (c *ChaCha8) Uint64() uint64
func (c *ChaCha8) UnmarshalBinary(data []byte) error

type Rand struct{ stream opaque; src Source }
func New(src Source) *Rand

type intType interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr
}
func N[Int intType](n Int) Int
`;

const DRAW_SIGNATURES = `
ExpFloat64() float64
Float32() float32
Float64() float64
Int() int
Int32() int32
Int32N(n int32) int32
Int64() int64
Int64N(n int64) int64
IntN(n int) int
NormFloat64() float64
Perm(n int) []int
Shuffle(n int, swap func(i, j int))
Uint() uint
Uint32() uint32
Uint32N(n uint32) uint32
Uint64() uint64
Uint64N(n uint64) uint64
UintN(n uint) uint
`;

const BOUNDED_DRAWS = ["IntN", "Int32N", "Int64N", "UintN", "Uint32N", "Uint64N"];
/** Up to here, a limit times half a draw is exact in a JavaScript number. */
const SMALL_LIMIT = 2 ** 21;

function highHalf(stream: Stream): number {
  stream.advance();
  return stream.high;
}

function lowHalf(stream: Stream): number {
  stream.advance();
  return stream.low;
}

function int64(stream: Stream): Integer {
  stream.advance();
  return toInteger(BigInt.asUintN(63, stream.bits()));
}

function float64(stream: Stream): number {
  return ((highHalf(stream) & 0x1fffff) * WORD + stream.low) / 2 ** 53;
}

/** Lemire's method: the high half of draw × limit, unless the low half shows that the result would be biased. */
function below(stream: Stream, limit: Integer): Integer {
  stream.advance();
  if (typeof limit === "number" && limit <= SMALL_LIMIT) {
    if ((limit & (limit - 1)) === 0) return stream.low & (limit - 1);
    const upper = stream.high * limit + Math.floor((stream.low * limit) / WORD);
    if (upper >>> 0 !== 0) return Math.floor(upper / WORD);
  }
  const size = BigInt(limit);
  const excess = (1n << 64n) % size;
  if (excess === 0n) return toInteger(stream.bits() % size);
  while (BigInt.asUintN(64, stream.bits() * size) < excess) stream.advance();
  return toInteger((stream.bits() * size) >> 64n);
}

const UNIFORMS: Uniforms = { position: lowHalf, layer: (stream) => stream.high, float64 };

function drawsFor(host: Host): Record<string, Draw> {
  const uint64 = (stream: Stream): Integer => stream.nextInteger();
  const isNarrow = host.target === "arm";
  return {
    ...Object.fromEntries(BOUNDED_DRAWS.map((name) => [name, bounded(name, below)])),
    Uint64: uint64,
    Int64: int64,
    Uint32: highHalf,
    Int32: (stream) => highHalf(stream) >>> 1,
    Uint: isNarrow ? lowHalf : uint64,
    Int: isNarrow ? (stream) => lowHalf(stream) & 0x7fffffff : int64,
    Float64: float64,
    Float32: (stream) => (highHalf(stream) & 0xffffff) / 2 ** 24,
    NormFloat64: (stream) => sampleNormal(stream, UNIFORMS, host.target),
    ExpFloat64: (stream) => sampleExponential(stream, UNIFORMS, host.target),
    Shuffle: shuffleDraw(host, below),
    Perm(stream, count: Integer) {
      const cells = countingCells(host, count);
      shuffle(
        host,
        count,
        (limit) => below(stream, limit),
        (last, chosen) => ([cells[last], cells[chosen]] = [cells[chosen], cells[last]]),
      );
      return new Slice(cells);
    },
  };
}

function streamFor(host: Host, source: Boxed | null): Stream {
  const element = source?.value && source.type.kind === "pointer" ? source.type.element : undefined;
  if (element === host.type(PATH, "PCG")) return new PcgStream(source?.value as PcgState);
  if (element === host.type(PATH, "ChaCha8")) return new ChaCha8Stream(source?.value as ChaCha8State);
  return new CalledStream(host, source, "Uint64");
}

function bindMarshalling<State extends Value[]>(
  host: Host,
  type: string,
  marshal: (state: State) => GoString,
  unmarshal: (state: State, bytes: GoString) => string | undefined,
): Record<string, Binding> {
  return {
    [`${type}.MarshalBinary`]: (state: State) => [byteSliceOf(host, marshal(state)), null],
    [`${type}.AppendBinary`]: (state: State, start: Slice | null) => [appendText(host, start, marshal(state)), null],
    [`${type}.UnmarshalBinary`](state: State, bytes: Slice | null) {
      const complaint = unmarshal(state, stringOfByteSlice(bytes));
      return complaint ? newError(host, complaint) : null;
    },
  };
}

export const library: LibraryPackage = {
  declarations: declarations + drawDeclarations(DRAW_SIGNATURES) + zipfDeclarations,
  missing: "",
  bind(host) {
    const seed = bytesOfInteger(host.seed, 32, "little");
    const recipe = `rand.NewChaCha8([32]byte{${bytesOfGoString(seed.replace(/\0+$/, "")).join(", ")}})`;
    const shared = sharedSource(host, recipe, () => new ChaCha8Stream(seededChaCha8(seed)));
    const drawN = bounded("N", below);
    return {
      ...bindDraws(drawsFor(host), shared),
      ...bindZipf(host, float64),
      ...bindMarshalling(host, "PCG", marshalPcg, unmarshalPcg),
      ...bindMarshalling(host, "ChaCha8", marshalChaCha8, unmarshalChaCha8),
      N: { generic: () => (limit: Integer) => drawN(shared(), limit) },
      New: (source: Boxed | null) => [streamFor(host, source), source],
      NewPCG: (high: Integer, low: Integer) => [high, low],
      "PCG.Seed"(state: PcgState, high: Integer, low: Integer) {
        [state[0], state[1]] = [high, low];
      },
      "PCG.Uint64": (state: PcgState) => new PcgStream(state).nextInteger(),
      NewChaCha8: (key: number[]) => seededChaCha8(goStringOfBytes(key)),
      "ChaCha8.Seed"(state: ChaCha8State, key: number[]) {
        [state[0], state[1], state[2]] = seededChaCha8(goStringOfBytes(key));
      },
      "ChaCha8.Uint64": (state: ChaCha8State) => new ChaCha8Stream(state).nextInteger(),
      "ChaCha8.Read"(state: ChaCha8State, buffer: Slice | null) {
        const count = buffer?.length ?? 0;
        host.spend(10 * count);
        return [putBytes(buffer, readChaCha8(state, count)), null];
      },
    };
  },
};
