import { toInteger, type Integer } from "../../number/integer.ts";
import type { GoString } from "../../syntax/utf8.ts";
import type { Target } from "../../target.ts";
import { floorDivide, readingAt, type Reading } from "./calendar.ts";
import { saturate, SECOND } from "./duration.ts";

/** The fields of a `Location`. Every zone here has a fixed offset, in seconds east of UTC. */
export type Location = [name: GoString, zoneName: GoString, offset: Integer];

/** The fields of a `Time`, packed as in Go, so that `==` and the printing of private fields agree with it. */
export type Time = [wall: Integer, extension: Integer, location: Location | null];

export interface Instant {
  /** Since the start of year 1, as an int64. */
  readonly seconds: bigint;
  readonly nanoseconds: bigint;
  /** Nanoseconds since the program started, for a time that stems from `Now`. */
  readonly monotonic?: bigint;
  /** UTC is always `null`. */
  readonly location: Location | null;
}

const YEAR_1970 = 62_135_596_800n;
/** Beside a monotonic reading there is only room for 33 bits of seconds, which count from here. */
const YEAR_1885 = 59_453_308_800n;
const HAS_MONOTONIC = 1n << 63n;
const MOST_SECONDS = (1n << 63n) - 1n;

const int64 = (value: bigint): bigint => BigInt.asIntN(64, value);

export function unpack([wall, extension, location]: Time): Instant {
  const bits = BigInt(wall);
  const nanoseconds = BigInt.asUintN(30, bits);
  if (bits < HAS_MONOTONIC) return { seconds: BigInt(extension), nanoseconds, location };
  return { seconds: YEAR_1885 + BigInt.asUintN(33, bits >> 30n), nanoseconds, monotonic: BigInt(extension), location };
}

/** A monotonic reading is dropped when it does not fit. */
export function pack({ seconds, nanoseconds, monotonic, location }: Instant): Time {
  const recent = seconds - YEAR_1885;
  return monotonic === undefined || monotonic !== int64(monotonic) || recent >> 33n !== 0n
    ? [Number(nanoseconds), toInteger(seconds), location]
    : [HAS_MONOTONIC | (recent << 30n) | nanoseconds, toInteger(monotonic), location];
}

export function fromUnix(unixSeconds: bigint, unixNanoseconds: bigint, location: Location | null): Instant {
  const [carry, nanoseconds] = floorDivide(unixNanoseconds, SECOND);
  return { seconds: int64(unixSeconds + carry + YEAR_1970), nanoseconds, location };
}

/** The count of some fraction of a second since 1970, wrapped to an int64. */
export function unixCount({ seconds, nanoseconds }: Instant, perSecond: bigint): bigint {
  return int64((seconds - YEAR_1970) * perSecond + (nanoseconds * perSecond) / SECOND);
}

export function zoneOf(location: Location | null): [name: GoString, offset: Integer] {
  return location ? [location[1], location[2]] : ["UTC", 0];
}

export function readingOf(instant: Instant, target: Target): Reading {
  return readingAt(unixCount(instant, 1n) + BigInt(zoneOf(instant.location)[1]), target);
}

export function add(instant: Instant, duration: bigint): Instant {
  const [carry, nanoseconds] = floorDivide(instant.nanoseconds + duration, SECOND);
  const sum = instant.seconds + carry;
  return {
    seconds: sum === int64(sum) ? sum : sum > 0n ? MOST_SECONDS : -MOST_SECONDS,
    nanoseconds,
    monotonic: instant.monotonic === undefined ? undefined : instant.monotonic + duration,
    location: instant.location,
  };
}

function sinceYearOne({ seconds, nanoseconds }: Instant): bigint {
  return seconds * SECOND + nanoseconds;
}

/** Nothing ever sets the clock here, so two monotonic readings would give the same answer. */
export function difference(later: Instant, earlier: Instant): Integer {
  return saturate(sinceYearOne(later) - sinceYearOne(earlier));
}

/** To a multiple of the step since the start of year 1. Halves round up. */
export function snap(instant: Instant, step: bigint, direction: "down" | "nearest"): Instant {
  const plain = { ...instant, monotonic: undefined };
  if (step <= 0n) return plain;
  const [, excess] = floorDivide(sinceYearOne(instant), step);
  return add(plain, direction === "down" || 2n * excess < step ? -excess : step - excess);
}
