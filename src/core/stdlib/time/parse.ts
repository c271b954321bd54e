import type { GoString } from "../../syntax/utf8.ts";
import { MONTH_NAMES, readingAt, unixTimeOf, WEEKDAY_NAMES } from "./calendar.ts";
import { isFraction, isOffset, splitLayout } from "./layout.ts";
import { quoteBytes } from "./quote-bytes.ts";

/** What a text says. The parts that its layout lacks stay unset. */
export interface TimeParts {
  year?: number;
  month?: number;
  day?: number;
  yearDay?: number;
  hour?: number;
  minute?: number;
  second?: number;
  nanosecond?: number;
  isAfternoon?: boolean;
  isUtc?: boolean;
  offset?: number;
  zoneName?: GoString;
}

/** The last three fields of a `ParseError`. */
export type Complaint = [layoutElement: GoString, valueElement: GoString, message: GoString];

/** How much an element took, and the name of a number in it that is out of range. */
type Taken = { readonly length: number; readonly outOfRange?: string } | undefined;

type NumberPart = "month" | "day" | "yearDay" | "hour" | "minute" | "second";

const ONE_OR_TWO_DIGITS = /^\d\d?/;
const TWO_DIGITS = /^\d\d/;

/** Days are checked at the end, when the month and year are known. */
const NUMBERS: Readonly<Partial<Record<string, [part: NumberPart, pattern: RegExp, most?: number]>>> = {
  "1": ["month", ONE_OR_TWO_DIGITS, 12],
  "01": ["month", TWO_DIGITS, 12],
  "2": ["day", ONE_OR_TWO_DIGITS],
  "02": ["day", TWO_DIGITS],
  _2: ["day", /^ ?\d\d?/],
  "002": ["yearDay", /^\d{3}/],
  __2: ["yearDay", /^ {0,2}\d{1,3}/],
  "15": ["hour", ONE_OR_TWO_DIGITS, 23],
  "3": ["hour", ONE_OR_TWO_DIGITS, 12],
  "03": ["hour", TWO_DIGITS, 12],
  "4": ["minute", ONE_OR_TWO_DIGITS, 59],
  "04": ["minute", TWO_DIGITS, 59],
  "5": ["second", ONE_OR_TWO_DIGITS, 59],
  "05": ["second", TWO_DIGITS, 59],
};

const SIGNED_HOURS = String.raw`[-+]0*(?:2[0-3]|1?\d)(?!\d)`;
const ZONE_NAME = new RegExp(
  `^(?:ChST|MeST|GMT(?:${SIGNED_HOURS})?|${SIGNED_HOURS}|(?:[A-Z]{3,4}T|WITA|[A-Z]{3})(?![A-Z]))`,
);

function take(text: GoString, pattern: RegExp, keep: (match: GoString) => void): Taken {
  const match = pattern.exec(text)?.[0];
  if (match === undefined) return undefined;
  keep(match);
  return { length: match.length };
}

function takeName(text: GoString, names: readonly string[], isShort: boolean, keep?: (index: number) => void): Taken {
  const spellings = names.map((name) => (isShort ? name.slice(0, 3) : name).toLowerCase());
  const index = spellings.findIndex((name) => text.slice(0, name.length).toLowerCase() === name);
  if (index < 0) return undefined;
  keep?.(index);
  return { length: spellings[index].length };
}

/** Nines take any number of digits, or none. Zeros take just as many characters, of which Go looks at nine. */
function takeFraction(element: GoString, text: GoString, parts: TimeParts): Taken {
  const length = element[1] === "0" ? element.length : (/^[.,]\d+/.exec(text)?.[0].length ?? 0);
  if (length === 0) return { length };
  const head = text.slice(0, Math.min(length, 10));
  if (text.length < length || !/^[.,][-+]?\d*$/.test(head)) return undefined;
  parts.nanosecond = Number(head.slice(1).padEnd(9, "0")) || 0;
  return { length, outOfRange: parts.nanosecond < 0 ? "fractional second" : undefined };
}

function takeOffset(element: GoString, text: GoString, parts: TimeParts): Taken {
  if (element.startsWith("Z") && text.startsWith("Z")) {
    parts.isUtc = true;
    return { length: 1 };
  }
  const fields = new RegExp(`^.${element.slice(1).replace(/\d\d/g, "(..)")}`, "s").exec(text)?.slice(1);
  if (!fields) return undefined;
  const firstBad = fields.findIndex((field) => !TWO_DIGITS.test(field));
  const [hours = 0, minutes = 0, seconds = 0] = fields.slice(0, firstBad < 0 ? undefined : firstBad).map(Number);
  const excessive = seconds > 60 ? "second" : minutes > 60 ? "minute" : hours > 24 ? "hour" : undefined;
  if (excessive) return { length: element.length, outOfRange: `time zone offset ${excessive}` };
  if (firstBad >= 0 || !/^[-+]/.test(text)) return undefined;
  const size = hours * 3600 + minutes * 60 + seconds;
  parts.offset = text.startsWith("-") ? 0 - size : size;
  return { length: element.length };
}

function takeElement(element: GoString, text: GoString, parts: TimeParts): Taken {
  const number = NUMBERS[element];
  if (number) {
    const [part, pattern, most = Infinity] = number;
    const taken = take(text, pattern, (digits) => (parts[part] = Number(digits)));
    return taken && (parts.month === 0 || (parts[part] ?? 0) > most) ? { ...taken, outOfRange: part } : taken;
  }
  if (isFraction(element)) return takeFraction(element, text, parts);
  if (isOffset(element)) return takeOffset(element, text, parts);
  switch (element) {
    case "2006":
      return take(text, /^\d{4}/, (digits) => (parts.year = Number(digits)));
    case "06":
      return take(text, /^[-+\d]\d/, (digits) => (parts.year = Number(digits) + (Number(digits) >= 69 ? 1900 : 2000)));
    case "January":
    case "Jan":
      return takeName(text, MONTH_NAMES, element === "Jan", (index) => (parts.month = index + 1));
    case "Monday":
    case "Mon":
      return takeName(text, WEEKDAY_NAMES, element === "Mon");
    case "PM":
    case "pm":
      return take(text, element === "PM" ? /^[AP]M/ : /^[ap]m/, (half) => (parts.isAfternoon ||= /p/i.test(half)));
    default:
      if (text.length < 3) return undefined;
      return take(text, /^UTC/, () => (parts.isUtc = true)) ?? take(text, ZONE_NAME, (name) => (parts.zoneName = name));
  }
}

/** What follows the literal text, or else where it stops matching. A run of spaces matches any other run. */
function skipLiteral(literal: GoString, text: GoString): { rest: GoString; matches: boolean } {
  let rest = text;
  for (const [piece] of literal.matchAll(/ +|./gs)) {
    if (piece.startsWith(" ") && /^(?: |$)/.test(rest)) rest = rest.replace(/^ +/, "");
    else if (rest.startsWith(piece)) rest = rest.slice(1);
    else return { rest, matches: false };
  }
  return { rest, matches: true };
}

/** Settles the month and day, or says why they name no date. */
function settleDate(parts: TimeParts): string | undefined {
  const { year = 0, month, day, yearDay } = parts;
  const named = yearDay === undefined ? [year, month ?? 1, day ?? 1] : [year, 1, yearDay];
  // Four-digit years are the same on every target.
  const date = readingAt(unixTimeOf([...named, 0, 0, 0, 0].map(BigInt), "amd64")[0], "amd64");
  if (yearDay === undefined && date.day !== named[2]) return "day out of range";
  if (date.year !== year) return "day-of-year out of range";
  if ((month ?? date.month) !== date.month) return "day-of-year does not match month";
  if ((day ?? date.day) !== date.day) return "day-of-year does not match day";
  [parts.month, parts.day] = [date.month, date.day];
  return undefined;
}

export function parseTime(layout: GoString, text: GoString): TimeParts | Complaint {
  const parts: TimeParts = {};
  const pieces = splitLayout(layout);
  let rest = text;
  for (const [at, piece] of pieces.entries()) {
    if (at % 2 === 0) {
      const skipped = skipLiteral(piece, rest);
      if (!skipped.matches) return [piece, skipped.rest, ""];
      rest = skipped.rest;
      continue;
    }
    const taken = takeElement(piece, rest, parts);
    if (!taken) return [piece, rest, ""];
    rest = rest.slice(taken.length);
    if (taken.outOfRange) return [piece, rest, `: ${taken.outOfRange} out of range`];
    // Seconds may have a fraction even where the layout shows none.
    const allowsFraction = NUMBERS[piece]?.[0] === "second" && !isFraction(pieces.at(at + 2) ?? "");
    if (allowsFraction) rest = rest.slice(takeFraction(".9", rest, parts)?.length);
  }
  if (rest !== "") return ["", rest, `: extra text: ${quoteBytes(rest)}`];
  const { hour = 0, isAfternoon } = parts;
  if (isAfternoon !== undefined && hour <= 12) parts.hour = (hour % 12) + (isAfternoon ? 12 : 0);
  const complaint = settleDate(parts);
  return complaint ? ["", "", `: ${complaint}`] : parts;
}
