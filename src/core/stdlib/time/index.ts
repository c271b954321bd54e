import { toInteger, type Integer } from "../../number/integer.ts";
import type { Binding, Host, LibraryPackage } from "../../run/library.ts";
import type { Value } from "../../run/values.ts";
import { MONTH_NAMES, WEEKDAY_NAMES, type Reading } from "./calendar.ts";
import { declarations, missing } from "./declarations.ts";
import { bindDurations, SECOND } from "./duration.ts";
import {
  add,
  difference,
  fromUnix,
  pack,
  readingOf,
  snap,
  unixCount,
  unpack,
  zoneOf,
  type Instant,
  type Location,
  type Time,
} from "./instant.ts";
import { bindText } from "./text.ts";
import { bindZones, createZones, requiredLocation, type Zones } from "./zones.ts";

/** The moment at which the Go Playground's clock starts too. */
const START_UNIX_SECONDS = 1_257_894_000n;
const CLOCK_NOTE = "the clock here starts at 2009-11-10 23:00:00 UTC on every run, and only time.Sleep moves it";
const THURSDAY = 4;

function bindClock(host: Host, zones: Zones): Record<string, Binding> {
  let slept = 0n;
  function now(): Instant {
    host.note(CLOCK_NOTE);
    // Go's monotonic clock starts at 1.
    return { ...fromUnix(START_UNIX_SECONDS, slept, zones.local()), monotonic: slept + 1n };
  }
  return {
    Now: () => pack(now()),
    Since: (time: Time) => difference(now(), unpack(time)),
    Until: (time: Time) => difference(unpack(time), now()),
    Sleep(duration: Integer) {
      if (duration > 0) slept += BigInt(duration);
    },
  };
}

function bindCalendar(host: Host, zones: Zones): Record<string, Binding> {
  const reader = (pick: (reading: Reading) => Value) => (time: Time) => pick(readingOf(unpack(time), host.target));
  const namer = (type: string, names: readonly string[], first: number) => (value: Integer) =>
    names[Number(value) - first] ?? `%!${type}(${BigInt.asUintN(64, BigInt(value))})`;
  return {
    "Month.String": namer("Month", MONTH_NAMES, 1),
    "Weekday.String": namer("Weekday", WEEKDAY_NAMES, 0),
    Date: (...values: Value[]) =>
      pack(
        zones.instantOf(values.slice(0, -1) as Integer[], requiredLocation(values.at(-1) as Location | null, "Date")),
      ),
    "Time.Date": reader(({ year, month, day }) => [year, month, day]),
    "Time.Clock": reader(({ hour, minute, second }) => [hour, minute, second]),
    "Time.Year": reader(({ year }) => year),
    "Time.Month": reader(({ month }) => month),
    "Time.Day": reader(({ day }) => day),
    "Time.Weekday": reader(({ weekday }) => weekday),
    "Time.YearDay": reader(({ yearDay }) => yearDay),
    "Time.Hour": reader(({ hour }) => hour),
    "Time.Minute": reader(({ minute }) => minute),
    "Time.Second": reader(({ second }) => second),
    "Time.Nanosecond": (time: Time) => Number(unpack(time).nanoseconds),
    // A week runs from Monday to Sunday, and belongs to the year of its Thursday.
    "Time.ISOWeek"(time: Time) {
      const instant = unpack(time);
      const daysAhead = THURSDAY - (readingOf(instant, host.target).weekday || 7);
      const { year, yearDay } = readingOf(
        { ...instant, seconds: instant.seconds + BigInt(daysAhead * 86_400) },
        host.target,
      );
      return [year, Math.ceil(yearDay / 7)];
    },
    "Time.AddDate"(time: Time, ...shifts: Integer[]) {
      const instant = unpack(time);
      const { year, month, day, hour, minute, second } = readingOf(instant, host.target);
      const date = [year, month, day].map((part, at) => BigInt(part) + BigInt(shifts[at]));
      return pack(zones.instantOf([...date, hour, minute, second, instant.nanoseconds], instant.location));
    },
  };
}

function bindInstants(zones: Zones): Record<string, Binding> {
  const unix = (seconds: Integer, nanoseconds: Integer): Time =>
    pack(fromUnix(BigInt(seconds), BigInt(nanoseconds), zones.local()));
  const counter = (perSecond: bigint) => (time: Time) => toInteger(unixCount(unpack(time), perSecond));
  const moved = (time: Time, location: Location | null): Time =>
    pack({ ...unpack(time), monotonic: undefined, location: zones.stored(location) });
  const subtract = (later: Time, earlier: Time): Integer => difference(unpack(later), unpack(earlier));
  return {
    Unix: unix,
    UnixMilli: (count: Integer) => unix(0, BigInt(count) * 1_000_000n),
    UnixMicro: (count: Integer) => unix(0, BigInt(count) * 1000n),
    "Time.Unix": counter(1n),
    "Time.UnixMilli": counter(1000n),
    "Time.UnixMicro": counter(1_000_000n),
    "Time.UnixNano": counter(SECOND),
    "Time.Add": (time: Time, duration: Integer) => pack(add(unpack(time), BigInt(duration))),
    "Time.Sub": subtract,
    "Time.Compare": (a: Time, b: Time) => Math.sign(Number(subtract(a, b))),
    "Time.After": (a: Time, b: Time) => subtract(a, b) > 0,
    "Time.Before": (a: Time, b: Time) => subtract(a, b) < 0,
    "Time.Equal": (a: Time, b: Time) => subtract(a, b) === 0,
    "Time.IsZero": ([wall, extension]: Time) => wall === 0 && extension === 0,
    "Time.Truncate": (time: Time, step: Integer) => pack(snap(unpack(time), BigInt(step), "down")),
    "Time.Round": (time: Time, step: Integer) => pack(snap(unpack(time), BigInt(step), "nearest")),
    "Time.UTC": (time: Time) => moved(time, null),
    "Time.Local": (time: Time) => moved(time, zones.local()),
    "Time.In": (time: Time, location: Location | null) => moved(time, requiredLocation(location, "Time.In")),
    "Time.Location": (time: Time) => time[2] ?? zones.utc,
    "Time.Zone": (time: Time) => zoneOf(time[2]),
    // No zone here has daylight saving time.
    "Time.IsDST": () => false,
  };
}

export const library: LibraryPackage = {
  declarations,
  missing,
  bind(host) {
    const zones = createZones(host);
    return {
      ...bindDurations(host),
      ...bindZones(zones),
      ...bindClock(host, zones),
      ...bindCalendar(host, zones),
      ...bindInstants(zones),
      ...bindText(host, zones),
    };
  },
};
