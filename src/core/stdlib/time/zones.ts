import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { Unsupported } from "../../syntax/source.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { unixTimeOf } from "./calendar.ts";
import { fromUnix, zoneOf, type Instant, type Location } from "./instant.ts";

/** The locations of one run. They are compared as pointers. */
export interface Zones {
  readonly utc: Location;
  /** What `time.Local` holds now; programs do assign to it. */
  local(): Location | null;
  fixed(name: GoString, offset: Integer): Location;
  /** As a `Time` stores it. */
  stored(location: Location | null): Location | null;
  /** The instant at which clocks in a location show the parts, from year to nanosecond. */
  instantOf(parts: readonly Integer[], location: Location | null): Instant;
}

export function createZones(host: Host): Zones {
  const utc: Location = ["UTC", "UTC", 0];
  const wholeHours = new Map<Integer, Location>();
  const stored = (location: Location | null): Location | null => (location === utc ? null : location);
  return {
    utc,
    stored,
    local: () => host.variable("time", "Local") as Location | null,
    fixed(name, offset) {
      // Go shares the unnamed zones of whole hours, so times in them are equal under ==.
      const hours = Number(offset) / 3600;
      if (name !== "" || !Number.isInteger(hours) || hours < -12 || hours > 14) return [name, name, offset];
      const location = wholeHours.get(offset) ?? ["", "", offset];
      wholeHours.set(offset, location);
      return location;
    },
    instantOf(parts, location) {
      const [seconds, nanoseconds] = unixTimeOf(parts.map(BigInt), host.target);
      return fromUnix(seconds - BigInt(zoneOf(location)[1]), nanoseconds, stored(location));
    },
  };
}

export function requiredLocation(location: Location | null, caller: string): Location {
  if (!location) throw textPanic(`time: missing Location in call to ${caller}`);
  return location;
}

export function bindZones(zones: Zones): Record<string, Binding> {
  return {
    UTC: () => zones.utc,
    Local: (): Location => ["Local", "UTC", 0],
    FixedZone: (name: GoString, offset: Integer) => zones.fixed(name, offset),
    LoadLocation(name: GoString) {
      if (name === "" || name === "UTC") return [zones.utc, null];
      if (name === "Local") return [zones.local(), null];
      throw new Unsupported("the time zone database");
    },
    "Location.String": (location: Location | null) => (location ?? zones.utc)[0],
  };
}
