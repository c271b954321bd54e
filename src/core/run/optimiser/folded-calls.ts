import type { FunctionEntity } from "../../check/entities.ts";
import { type Integer, toInteger } from "../../number/integer.ts";
import { bitsOfFloat, floatOfBits } from "../float-bits.ts";
import type { Value } from "../values.ts";
import { folded } from "./arithmetic.ts";
import { constantOf, type Knowledge } from "./knowledge.ts";

function withSignOf(size: number, sign: number): number {
  return sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size);
}

function inUnits(nanoseconds: Integer, unit: number): number {
  const [count, divisor] = [BigInt(nanoseconds), BigInt(unit)];
  return Number(count / divisor) + Number(count % divisor) / unit;
}

/** Library functions that leave nothing to run time when their arguments are known. */
const FOLDED: Readonly<Record<string, (...values: never[]) => Value>> = {
  "math.Sqrt": Math.sqrt,
  "math.Floor": Math.floor,
  "math.Ceil": Math.ceil,
  "math.Trunc": Math.trunc,
  "math.RoundToEven": (x: number) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x)),
  "math.Copysign": withSignOf,
  "math.Dim": (x: number, y: number) => Math.max(x - y, 0),
  "math.Modf": (x: number) => [Math.trunc(x), withSignOf(x - Math.trunc(x), x)],
  "math.Float64bits": (x: number) => toInteger(bitsOfFloat(x, 64)),
  "math.Float32bits": (x: number) => toInteger(bitsOfFloat(x, 32)),
  "math.Float64frombits": (bits: Integer) => floatOfBits(BigInt(bits), 64),
  "math.Float32frombits": (bits: Integer) => floatOfBits(BigInt(bits), 32),
  "time.Duration.Seconds": (duration: Integer) => inUnits(duration, 1e9),
  "time.Duration.Minutes": (duration: Integer) => inUnits(duration, 60e9),
  "time.Duration.Hours": (duration: Integer) => inUnits(duration, 3600e9),
  "time.Duration.Nanoseconds": (duration: Integer) => duration,
  "time.Duration.Microseconds": (duration: Integer) => toInteger(BigInt(duration) / 1000n),
  "time.Duration.Milliseconds": (duration: Integer) => toInteger(BigInt(duration) / 1_000_000n),
};

export function foldedCall({ packagePath, receiver, name }: FunctionEntity, inputs: readonly Knowledge[]): Knowledge {
  const compute = FOLDED[[packagePath, receiver?.typeName, name].filter(Boolean).join(".")];
  const values = inputs.map(constantOf);
  if (!compute || values.includes(undefined)) return undefined;
  const result = compute(...(values as never[]));
  return Array.isArray(result)
    ? { kind: "fields", fields: result.map((part) => folded(() => part)) }
    : folded(() => result);
}
