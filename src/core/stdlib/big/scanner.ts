import type { Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import type { Boxed } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { promisedMethod } from "../methods.ts";
import { isSentinel, newError } from "../new-error.ts";
import { numberError } from "../strconv/number-error.ts";
import { isPrint } from "../strconv/printable.ts";
import { digitValue, MAX_BASE, valueOfDigits } from "./radix.ts";

// The syntax of numbers, read from a string or from a `fmt.ScanState`.

export interface Cursor {
  /** Consumes up to `most` characters, for as long as they are accepted. */
  take(accepts: (character: string) => boolean, most: number): string;
  /** The first thing that went wrong, other than the end of the input. */
  error: Boxed | null;
}

export function stringCursor(host: Host, text: GoString): Cursor {
  host.spend(text.length);
  let position = 0;
  return {
    error: null,
    take(accepts, most) {
      const start = position;
      const end = Math.min(text.length, start + most);
      while (position < end && accepts(text[position])) position++;
      return text.slice(start, position);
    },
  };
}

/** Starts after any spaces. */
export function scanStateCursor(host: Host, state: Boxed | null): Cursor {
  promisedMethod(host, state, "SkipSpace").invoke();
  const cursor: Cursor = {
    error: null,
    take(accepts, most) {
      let taken = "";
      while (taken.length < most && !cursor.error) {
        host.spend(1);
        const [rune, size, error] = promisedMethod(host, state, "ReadRune").invoke() as [number, number, Boxed | null];
        if (isSentinel(host, error, "io", "EOF")) break;
        if (error || size !== 1) cursor.error = error ?? invalidRune(host, rune);
        else if (accepts(String.fromCharCode(rune))) taken += String.fromCharCode(rune);
        else {
          promisedMethod(host, state, "UnreadRune").invoke();
          break;
        }
      }
      return taken;
    },
  };
  return cursor;
}

function invalidRune(host: Host, rune: number): Boxed {
  const code = rune.toString(16).toUpperCase().padStart(4, "0");
  return newError(host, `invalid rune U+${code}${isPrint(rune) ? ` '${encodeRune(rune)}'` : ""}`);
}

function takeOneOf(cursor: Cursor, characters: string): string {
  return cursor.take((character) => characters.includes(character), 1);
}

/** Empty at the end of the input. */
export function takeAny(cursor: Cursor): string {
  return cursor.take(() => true, 1);
}

export function hasFailed(cursor: Cursor): boolean {
  return cursor.error !== null;
}

/** Whether all the input was read without an error. */
export function isComplete(cursor: Cursor): boolean {
  return !hasFailed(cursor) && takeAny(cursor) === "";
}

/** Whether a minus sign comes first. Input that is already at its end is the error io.EOF. */
export function scanSign(host: Host, cursor: Cursor): boolean {
  let first = "";
  cursor.take((character) => "+-".includes((first = character)), 1);
  if (first === "") cursor.error ??= host.variable("io", "EOF") as Boxed;
  return first === "-";
}

interface Mantissa {
  /** All the digits, as if there were no point. */
  readonly magnitude: bigint;
  readonly base: number;
  readonly fractionDigits: number;
}

const PREFIX_BASES: Partial<Record<string, number>> = { b: 2, o: 8, x: 16 };
const NO_DIGITS = "number has no digits";
const MISPLACED_SEPARATOR = /(^|[._])_|_(\.|$)/;

/** A base of 0 lets a prefix choose it, and allows underscores. */
export function scanMantissa(host: Host, cursor: Cursor, givenBase: number, kind: "integer" | "fraction"): Mantissa {
  const isAllowed = kind === "integer" ? givenBase >= 2 && givenBase <= MAX_BASE : [2, 8, 10, 16].includes(givenBase);
  if (givenBase !== 0 && !isAllowed) throw textPanic(`invalid number base ${givenBase}`);

  const zero = givenBase === 0 ? takeOneOf(cursor, "0") : "";
  const letter = zero && takeOneOf(cursor, "bBoOxX");
  const base = givenBase || (PREFIX_BASES[letter.toLowerCase()] ?? (zero && kind === "integer" ? 8 : 10));
  const whole = takeDigits(cursor, base, givenBase === 0);
  const point = kind === "fraction" ? takeOneOf(cursor, ".") : "";
  const fraction = point && takeDigits(cursor, base, givenBase === 0);

  const digits = ((letter ? "" : zero) + whole + fraction).replaceAll("_", "");
  checkDigits(host, cursor, zero + whole + point + fraction, digits);
  // In a mantissa, Go reports the lack of digits even over a failure to read.
  if (digits === "" && cursor.error) cursor.error = newError(host, NO_DIGITS);
  return { magnitude: valueOfDigits(host, digits, base), base, fractionDigits: fraction.replaceAll("_", "").length };
}

function takeDigits(cursor: Cursor, base: number, allowsSeparators: boolean): string {
  return cursor.take(
    (character) => (character === "_" ? allowsSeparators : digitValue(character, base) < base),
    Infinity,
  );
}

function checkDigits(host: Host, cursor: Cursor, written: string, digits: string): void {
  if (digits === "") cursor.error ??= newError(host, NO_DIGITS);
  if (MISPLACED_SEPARATOR.test(written)) cursor.error ??= newError(host, "'_' must separate successive digits");
}

/** A number's value is its mantissa's magnitude × 2^twos × 5^fives. */
interface Scale {
  readonly twos: number;
  readonly fives: number;
}

/** Reads the exponent, if there is one, and adds to it what the mantissa's point stands for. */
export function scanScale(host: Host, cursor: Cursor, mantissa: Mantissa, allowsSeparators: boolean): Scale {
  const letter = takeOneOf(cursor, "eEpP").toLowerCase();
  const exponent = letter ? scanExponent(host, cursor, allowsSeparators) : 0;
  const isDecimal = mantissa.base === 10;
  return {
    twos: exponent - mantissa.fractionDigits * (isDecimal ? 1 : 31 - Math.clz32(mantissa.base)),
    fives: (letter === "e" ? exponent : 0) - (isDecimal ? mantissa.fractionDigits : 0),
  };
}

function scanExponent(host: Host, cursor: Cursor, allowsSeparators: boolean): number {
  const sign = takeOneOf(cursor, "+-").replace("+", "");
  const written = takeDigits(cursor, 10, allowsSeparators);
  const digits = written.replaceAll("_", "");
  const exponent = Number(sign + digits);
  if (Math.abs(exponent) > 1e19 || (digits && BigInt.asIntN(64, BigInt(sign + digits)) !== BigInt(sign + digits))) {
    cursor.error ??= numberError(host, "ParseInt", sign + digits, host.variable("strconv", "ErrRange"));
  }
  checkDigits(host, cursor, written, digits);
  return exponent;
}
