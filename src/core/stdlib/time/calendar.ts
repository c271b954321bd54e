import { wordBits, type Target } from "../../target.ts";

// The Gregorian calendar repeats every 400 years, so JavaScript's Date is only asked about one such cycle.

const SECONDS_PER_DAY = 86_400n;
const MILLISECONDS_PER_DAY = 86_400_000;
const DAYS_PER_CYCLE = 146_097;
const MODEL_YEAR = 2000;
const MARCH = 2;

/** Go counts unsigned seconds from 1 March of this year, and wraps when it passes either end. */
const FIRST_YEAR = -292_277_022_400n;
const SECONDS_BEFORE_1970 = 9_223_372_028_741_760_000n;

export const MONTH_NAMES: readonly string[] =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAY_NAMES: readonly string[] = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** What a calendar and a clock on the wall show. Months and days count from 1, and weekdays from Sunday as 0. */
export interface Reading {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly weekday: number;
  readonly yearDay: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export function readingAt(unixSeconds: bigint, target: Target): Reading {
  const seconds = BigInt.asUintN(64, unixSeconds + SECONDS_BEFORE_1970);
  const days = Number(seconds / SECONDS_PER_DAY);
  const date = new Date(
    Date.UTC(MODEL_YEAR, MARCH, 1 + (days % DAYS_PER_CYCLE), 0, 0, Number(seconds % SECONDS_PER_DAY)),
  );
  const modelYear = date.getUTCFullYear();
  const year = Number(FIRST_YEAR) + 400 * Math.floor(days / DAYS_PER_CYCLE) + modelYear - MODEL_YEAR;
  return {
    year: wordBits(target) === 32 ? year | 0 : year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    weekday: date.getUTCDay(),
    yearDay: Math.floor((date.getTime() - Date.UTC(modelYear)) / MILLISECONDS_PER_DAY) + 1,
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

export function floorDivide(value: bigint, base: bigint): [quotient: bigint, remainder: bigint] {
  const remainder = ((value % base) + base) % base;
  return [(value - remainder) / base, remainder];
}

/** Years are taken to start in March, which puts each leap day at the end of one. */
function daysBeforeMonth(year: bigint, monthIndex: number): bigint {
  const years = BigInt.asUintN(64, year - FIRST_YEAR - (monthIndex < MARCH ? 1n : 0n));
  const centuryDays = BigInt.asUintN(64, (years / 100n) * BigInt(DAYS_PER_CYCLE)) / 4n;
  const monthDays = Math.floor((153 * ((monthIndex + 12 - MARCH) % 12) + 2) / 5);
  return centuryDays + ((years % 100n) * 1461n) / 4n + BigInt(monthDays);
}

/**
 * Takes year, month, day, hour, minute, second and nanosecond. Each may be outside its usual range, and then carries
 * into the next larger one with the wrapping of an `int`.
 */
export function unixTimeOf(parts: readonly bigint[], target: Target): [seconds: bigint, nanoseconds: bigint] {
  const int = (value: bigint): bigint => BigInt.asIntN(wordBits(target), value);
  const [year, month, day, hour, minute, second, nanosecond] = parts;
  const [extraYears, monthIndex] = floorDivide(int(month - 1n), 12n);
  const [extraSeconds, nanoseconds] = floorDivide(nanosecond, 1_000_000_000n);
  const [extraMinutes, seconds] = floorDivide(int(second + extraSeconds), 60n);
  const [extraHours, minutes] = floorDivide(int(minute + extraMinutes), 60n);
  const [extraDays, hours] = floorDivide(int(hour + extraHours), 24n);
  const days = daysBeforeMonth(int(year + extraYears), Number(monthIndex)) + int(day + extraDays) - 1n;
  return [days * SECONDS_PER_DAY + hours * 3600n + minutes * 60n + seconds - SECONDS_BEFORE_1970, nanoseconds];
}
