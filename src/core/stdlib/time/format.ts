import type { Integer } from "../../number/integer.ts";
import type { GoString } from "../../syntax/utf8.ts";
import type { Target } from "../../target.ts";
import { MONTH_NAMES, WEEKDAY_NAMES, type Reading } from "./calendar.ts";
import { SECOND } from "./duration.ts";
import { readingOf, zoneOf, type Instant } from "./instant.ts";
import { isFraction, isOffset, splitLayout } from "./layout.ts";

/** The sign does not count towards the width. */
function padded(value: Integer, width: number): string {
  return value < 0 ? `-${padded(-value, width)}` : String(value).padStart(width, "0");
}

function formatFraction(element: GoString, nanoseconds: bigint): string {
  const text = element[0] + padded(nanoseconds, 9).slice(0, element.length - 1);
  return element[1] === "0" ? text : text.replace(/[.,]?0*$/, "");
}

function formatOffset(element: GoString, offset: Integer): string {
  if (offset === 0 && element.startsWith("Z")) return "Z";
  // The sign is that of the whole minutes.
  const isWest = offset <= -60;
  const size = BigInt(isWest ? -offset : offset);
  const parts = [size / 3600n, (size / 60n) % 60n, size % 60n].values();
  return (isWest ? "-" : "+") + element.slice(1).replace(/\d\d/g, () => padded(parts.next().value ?? 0, 2));
}

function formatElement(element: GoString, instant: Instant, reading: Reading): GoString {
  const [zoneName, offset] = zoneOf(instant.location);
  if (isFraction(element)) return formatFraction(element, instant.nanoseconds);
  if (isOffset(element)) return formatOffset(element, offset);
  const { year, month, day, weekday, yearDay, hour, minute, second } = reading;
  switch (element) {
    case "January":
      return MONTH_NAMES[month - 1];
    case "Jan":
      return MONTH_NAMES[month - 1].slice(0, 3);
    case "Monday":
      return WEEKDAY_NAMES[weekday];
    case "Mon":
      return WEEKDAY_NAMES[weekday].slice(0, 3);
    case "MST":
      return zoneName || formatOffset("-0700", offset);
    case "PM":
      return hour < 12 ? "AM" : "PM";
    case "pm":
      return hour < 12 ? "am" : "pm";
    case "2006":
      return padded(year, 4);
    case "15":
      return padded(hour, 2);
    case "002":
      return padded(yearDay, 3);
    case "__2":
      return String(yearDay).padStart(3);
    case "_2":
      return String(day).padStart(2);
    default: {
      // The reference time numbers its parts from 1 to 6.
      const parts = [month, day, hour % 12 || 12, minute, second, Math.abs(year) % 100];
      return padded(parts[Number(element) - 1], element.length);
    }
  }
}

export function formatTime(instant: Instant, layout: GoString, target: Target): GoString {
  const reading = readingOf(instant, target);
  return splitLayout(layout)
    .map((piece, at) => (at % 2 === 0 ? piece : formatElement(piece, instant, reading)))
    .join("");
}

/** `Time.String`. */
export function describeTime(instant: Instant, target: Target): GoString {
  const text = formatTime(instant, "2006-01-02 15:04:05.999999999 -0700 MST", target);
  const { monotonic } = instant;
  if (monotonic === undefined) return text;
  const [sign, size] = monotonic < 0n ? ["-", -monotonic] : ["+", monotonic];
  return `${text} m=${sign}${size / SECOND}.${padded(size % SECOND, 9)}`;
}
