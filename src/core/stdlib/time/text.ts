import type { Binding, Host } from "../../run/library.ts";
import { stringOfByteSlice, type Boxed, type Slice, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { fieldsAt } from "../methods.ts";
import { boxedPointer, newError } from "../new-error.ts";
import { appendText, byteSliceOf } from "../streams.ts";
import { MONTH_NAMES } from "./calendar.ts";
import { describeTime, formatTime } from "./format.ts";
import { pack, readingOf, unpack, zoneOf, type Instant, type Location, type Time } from "./instant.ts";
import { RFC_3339 } from "./layout.ts";
import { parseTime, type TimeParts } from "./parse.ts";
import { quoteBytes } from "./quote-bytes.ts";
import { requiredLocation, type Zones } from "./zones.ts";

/** `assumed` is for a text that names no zone. `local` is used when the text's zone agrees with it. */
function placeInZone(zones: Zones, parts: TimeParts, assumed: Location | null, local: Location | null): Instant {
  const { year, month, day, hour, minute, second, nanosecond, offset, zoneName = "" } = parts;
  const shown = [year, month, day, hour, minute, second, nanosecond].map((part) => part ?? 0);
  const [localName, localOffset] = zoneOf(local);
  if (parts.isUtc) return zones.instantOf(shown, null);
  if (offset !== undefined) {
    const isLocal = offset === localOffset && (zoneName === "" || zoneName === localName);
    return zones.instantOf(shown, isLocal ? local : zones.fixed(zoneName, offset));
  }
  if (zoneName === "") return zones.instantOf(shown, requiredLocation(assumed, "Date"));
  if (zoneName === localName) return zones.instantOf(shown, local);
  // For a zone known only by name Go reads the clock as UTC, even when the name is GMT+3.
  const hours = zoneName.startsWith("GMT") ? Number(zoneName.slice(3)) : 0;
  return { ...zones.instantOf(shown, null), location: zones.fixed(zoneName, hours * 3600 || 0) };
}

export function bindText(host: Host, zones: Zones): Record<string, Binding> {
  function format(time: Time, layout: GoString): GoString {
    host.spend(20 * layout.length);
    host.allocate(layout.length);
    return formatTime(unpack(time), layout, host.target);
  }

  function parse(layout: GoString, text: GoString, assumed: Location | null, local: Location | null): [Time, Value] {
    host.spend(20 * (layout.length + text.length));
    const parsed = parseTime(layout, text);
    return Array.isArray(parsed)
      ? [[0, 0, null], boxedPointer(host.type("time", "ParseError"), [layout, text, ...parsed])]
      : [pack(placeInZone(zones, parsed, assumed, local)), null];
  }

  function marshal(time: Time, caller: string, wrap: (text: GoString) => Slice | null): [Slice | null, Boxed | null] {
    const text = format(time, "2006-01-02T15:04:05.999999999Z07:00");
    const refusal = (reason: string): [null, Boxed] => [null, newError(host, `Time.${caller}: ${reason}`)];
    if (text[4] !== "-") return refusal("year outside of range [0,9999]");
    if (Math.abs(Number(zoneOf(time[2])[1])) >= 24 * 3600) return refusal("timezone hour outside of range [0,23]");
    return [wrap(text), null];
  }

  function unmarshal(time: Time | null, text: GoString): Value {
    const [parsed, error] = parse(RFC_3339, text, zones.utc, zones.local());
    fieldsAt(time).splice(0, parsed.length, ...parsed);
    return error;
  }

  return {
    "Time.String": (time: Time) => describeTime(unpack(time), host.target),
    "Time.GoString"(time: Time) {
      const instant = unpack(time);
      const { year, month, day, hour, minute, second } = readingOf(instant, host.target);
      const { location } = instant;
      const place = !location ? "UTC" : location === zones.local() ? "Local" : `Location(${quoteBytes(location[0])})`;
      const parts = [year, `time.${MONTH_NAMES[month - 1]}`, day, hour, minute, second, instant.nanoseconds];
      return `time.Date(${parts.join(", ")}, time.${place})`;
    },
    "Time.Format": format,
    "Time.AppendFormat": (time: Time, start: Slice | null, layout: GoString) =>
      appendText(host, start, format(time, layout)),
    Parse: (layout: GoString, text: GoString) => parse(layout, text, zones.utc, zones.local()),
    ParseInLocation: (layout: GoString, text: GoString, location: Location | null) =>
      parse(layout, text, location, location),
    "ParseError.Error"(error: GoString[] | null) {
      const [layout, text, layoutElement, valueElement, message] = fieldsAt(error);
      const mismatch = ` as ${quoteBytes(layout)}: cannot parse ${quoteBytes(valueElement)} as ${quoteBytes(layoutElement)}`;
      return `parsing time ${quoteBytes(text)}${message || mismatch}`;
    },
    "Time.MarshalJSON": (time: Time) => marshal(time, "MarshalJSON", (text) => byteSliceOf(host, `"${text}"`)),
    "Time.MarshalText": (time: Time) => marshal(time, "MarshalText", (text) => byteSliceOf(host, text)),
    "Time.AppendText": (time: Time, start: Slice | null) =>
      marshal(time, "AppendText", (text) => appendText(host, start, text)),
    "Time.UnmarshalText": (time: Time | null, bytes: Slice | null) => unmarshal(time, stringOfByteSlice(bytes)),
    "Time.UnmarshalJSON"(time: Time | null, bytes: Slice | null) {
      const text = stringOfByteSlice(bytes);
      if (text === "null") return null;
      return /^".*"$/s.test(text)
        ? unmarshal(time, text.slice(1, -1))
        : newError(host, "Time.UnmarshalJSON: input is not a JSON string");
    },
  };
}
