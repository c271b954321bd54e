import { toInteger, type Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { boxedPointer } from "../new-error.ts";
import { quoteBytes } from "./quote-bytes.ts";

export const SECOND: bigint = 1_000_000_000n;
const MINUTE = 60n * SECOND;
const HOUR = 60n * MINUTE;
const SIGN_BIT = 1n << 63n;

const MICRO_SIGN = "\xc2\xb5";
const GREEK_MU = "\xce\xbc";
const UNITS: ReadonlyMap<GoString, bigint> = new Map([
  ["ns", 1n],
  ["us", 1000n],
  [`${MICRO_SIGN}s`, 1000n],
  [`${GREEK_MU}s`, 1000n],
  ["ms", 1_000_000n],
  ["s", SECOND],
  ["m", MINUTE],
  ["h", HOUR],
]);

/** The nearest Duration. */
export function saturate(nanoseconds: bigint): Integer {
  return toInteger(nanoseconds >= SIGN_BIT ? SIGN_BIT - 1n : nanoseconds < -SIGN_BIT ? -SIGN_BIT : nanoseconds);
}

/** A count of units of 10^-places, without trailing zeros. */
function decimal(count: bigint, places: number): string {
  const digits = String(count).padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
}

function formatDuration(duration: bigint): GoString {
  if (duration < 0n) return `-${formatDuration(-duration)}`;
  if (duration === 0n) return "0s";
  if (duration < 1000n) return `${duration}ns`;
  if (duration < 1_000_000n) return `${decimal(duration, 3)}${MICRO_SIGN}s`;
  if (duration < SECOND) return `${decimal(duration, 6)}ms`;
  const hours = duration >= HOUR ? `${duration / HOUR}h` : "";
  const minutes = duration >= MINUTE ? `${(duration % HOUR) / MINUTE}m` : "";
  return `${hours}${minutes}${decimal(duration % MINUTE, 9)}s`;
}

/** Go keeps as many digits as fit in 63 bits and scales them in float64, so the last nanosecond can be off. */
function fractionOfUnit(digits: string, unit: bigint): bigint {
  let [numerator, denominator] = [0n, 1];
  for (const digit of digits) {
    const longer = numerator * 10n + BigInt(digit);
    if (longer > SIGN_BIT) break;
    [numerator, denominator] = [longer, denominator * 10];
  }
  return BigInt(Math.trunc(Number(numerator) * (Number(unit) / denominator)));
}

/** The duration, or what is wrong with the text. */
function parseDuration(text: GoString): bigint | string {
  const INVALID = "invalid duration";
  const terms = text.replace(/^[-+]/, "");
  if (terms === "0") return 0n;
  if (terms === "") return INVALID;
  let total = 0n;
  for (const [term, whole, fraction = "", unitName] of terms.matchAll(/(\d*)(?:\.(\d*))?([^\d.]*)/g)) {
    if (term === "") break;
    const significant = whole.replace(/^0+/, "");
    if (whole + fraction === "" || significant.length > 19 || BigInt(significant) > SIGN_BIT) return INVALID;
    if (unitName === "") return "missing unit in duration";
    const unit = UNITS.get(unitName);
    if (!unit) return `unknown unit ${quoteBytes(unitName)} in duration`;
    const amount = BigInt(significant) * unit + fractionOfUnit(fraction, unit);
    // Two terms of 2^63 get past Go's check by wrapping to zero.
    total = BigInt.asUintN(64, total + amount);
    if (amount > SIGN_BIT || total > SIGN_BIT) return INVALID;
  }
  if (text.startsWith("-")) return -total;
  return total === SIGN_BIT ? INVALID : total;
}

/** To the nearest multiple; halves go away from zero. */
function roundDuration(duration: bigint, step: bigint): bigint {
  return duration < 0n ? -roundDuration(-duration, step) : ((2n * duration + step) / (2n * step)) * step;
}

export function bindDurations(host: Host): Record<string, Binding> {
  const wholeUnits = (unit: bigint) => (duration: Integer) => toInteger(BigInt(duration) / unit);
  // Converting the two parts separately keeps the nanoseconds of a long duration.
  const inUnits = (unit: bigint) => (duration: Integer) =>
    Number(BigInt(duration) / unit) + Number(BigInt(duration) % unit) / Number(unit);
  return {
    "Duration.String": (duration: Integer) => formatDuration(BigInt(duration)),
    "Duration.Nanoseconds": wholeUnits(1n),
    "Duration.Microseconds": wholeUnits(1000n),
    "Duration.Milliseconds": wholeUnits(1_000_000n),
    "Duration.Seconds": inUnits(SECOND),
    "Duration.Minutes": inUnits(MINUTE),
    "Duration.Hours": inUnits(HOUR),
    "Duration.Abs": (duration: Integer) => (duration < 0 ? saturate(-BigInt(duration)) : duration),
    "Duration.Truncate": (duration: Integer, step: Integer) =>
      step > 0 ? toInteger((BigInt(duration) / BigInt(step)) * BigInt(step)) : duration,
    "Duration.Round": (duration: Integer, step: Integer) =>
      step > 0 ? saturate(roundDuration(BigInt(duration), BigInt(step))) : duration,
    ParseDuration(text: GoString) {
      host.spend(20 * text.length);
      const parsed = parseDuration(text);
      if (typeof parsed === "bigint") return [toInteger(parsed), null];
      return [0, boxedPointer(host.type("time", "parseDurationError"), [parsed, text])];
    },
    "parseDurationError.Error": ([message, text]: GoString[]) => `time: ${message} ${quoteBytes(text)}`,
  };
}
