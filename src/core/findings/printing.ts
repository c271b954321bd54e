import { abs, fraction, magnitude } from "../number/fraction.ts";
import { nearestNumber } from "../number/native-float.ts";
import { idealResult } from "../run/trace/ideals.ts";
import type { LibraryCall } from "../run/trace/observer.ts";
import { idealOf } from "../run/trace/shadows.ts";
import { type Followed, isShiftedAway, WRAPPING } from "./evidence.ts";
import type { PrintedNumber } from "./explanation.ts";
import { idealText, isRight, isShort, order, readDecimal } from "./ideal-queries.ts";
import { errorOf, type Ledger } from "./ledger.ts";
import type { Remainders } from "./remainders.ts";
import { HASHING } from "./writing.ts";

const NUMBER = /[+-]?(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?|Inf)|NaN/gi;
const LONGEST_INTEGER = 20;
const MOST_PRINTED = 2000;
const MOST_REMEMBERED = 20_000;
const MOST_TOKENS_AHEAD = 64;
/** A relative error above this is more than a careful program's rounding. */
const SERIOUS_ERROR = { 32: 1e-4, 64: 1e-9 };
const WRITTEN_DIGITS = { 32: 6, 64: 12 };

interface Shown {
  readonly shadow: Followed;
  /** The text that the formatting call was given, its format included. */
  readonly caption: string;
}

/** The worth of a printed number's last digit, as a power of ten. */
function lastPlace(token: string): number {
  const [mantissa, exponent = "0"] = token.toLowerCase().split("e");
  return Number(exponent) - (mantissa.split(".").at(1)?.length ?? 0);
}

function isShortest(token: string, { value, type }: Followed): boolean {
  return (type.bits === 32 ? Math.fround(Number(token)) : Number(token)) === value;
}

function readsAs(token: string, shadow: Followed): boolean {
  const value = Number(shadow.value);
  // The 0 of "0s" is not a count of nanoseconds.
  if (value === 0 && shadow.type.name === "time.Duration") return false;
  if (shadow.type.kind === "integer")
    return /^[+-]?\d+$/.test(token) && BigInt(token) === BigInt(shadow.value as number);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? token === "NaN" : token.endsWith("Inf");
  return isShortest(token, shadow) || Math.abs(Number(token) - value) <= 0.5001 * 10 ** lastPlace(token);
}

/** Finds the program's numbers in what it prints, and judges whether their errors show. */
export class Printing {
  readonly numbers: (PrintedNumber & { readonly shadow: Followed })[] = [];
  private readonly ledger: Ledger;
  private readonly remainders: Remainders;
  /** Numbers that were turned into text, which may be printed later. */
  private readonly formatted: Map<string, Shown> = new Map();

  constructor(ledger: Ledger, remainders: Remainders) {
    [this.ledger, this.remainders] = [ledger, remainders];
  }

  /** `isHeld` is for text that a call returned or buffered. */
  follow(call: LibraryCall, text: string, numbers: readonly Followed[], isHeld: boolean): void {
    const tokens = [...text.matchAll(NUMBER)];
    const owners = new Map<number, Shown>();
    const caption = call.arguments.flatMap(({ value }) => (typeof value === "string" ? [value] : [])).join(" ");
    let next = 0;
    for (const shadow of numbers) {
      // A map is printed in another order than it is kept in, so the search goes round.
      const places = Array.from(
        { length: Math.min(tokens.length, MOST_TOKENS_AHEAD) },
        (_, ahead) => (next + ahead) % tokens.length,
      );
      const found = places.find((at) => !owners.has(at) && readsAs(tokens[at][0], shadow));
      if (found === undefined) this.judgeUnfound({ shadow, caption });
      else owners.set(found, { shadow, caption });
      next = (found ?? next - 1) + 1;
    }
    tokens.forEach(({ 0: token, index }, at) => {
      const owner = owners.get(at) ?? (isHeld ? undefined : this.formatted.get(token));
      if (!owner) return;
      if (isHeld) return void (this.formatted.size < MOST_REMEMBERED && this.formatted.set(token, owner));
      this.remainders.printed(owner.shadow, text.slice(Math.max(index - LONGEST_INTEGER - 1, 0), index));
      const isOff = this.judge(call, token, owner);
      const range = { start: call.printedAt + index, end: call.printedAt + index + token.length };
      if (this.numbers.length < MOST_PRINTED)
        this.numbers.push({ range, step: call.step, isOff, shadow: owner.shadow });
    });
  }

  /** A number that is shown in another form, as a Duration is. Whoever prints bits expects them to wrap. */
  private judgeUnfound({ shadow, caption }: Shown): void {
    const showsBits = /%[#0-9 ]*[bxXoTc]/.test(caption);
    if (!showsBits || shadow.suspects?.some(isShiftedAway)) this.ledger.confirmSuspects(shadow);
  }

  private judge(call: LibraryCall, token: string, { shadow, caption }: Shown): boolean {
    const { ledger } = this;
    if (HASHING.test(caption) && shadow.suspects?.every(({ kind }) => WRAPPING.test(kind))) return false;
    const [ideal, shown] = [idealOf(shadow), readDecimal(token)];
    const isMinusZero = token.startsWith("-") && Number(token) === 0;
    if (isMinusZero && !shadow.suspects && shadow.value !== 0) {
      const message = `A small negative number is printed as ${token}: the format drops its digits and keeps its sign.`;
      ledger.confirm(
        ledger.add({ kind: "negative-zero", shadow: { ...shadow, site: call.site, step: call.step }, message }),
      );
    }
    if (!ideal || !shown || isMinusZero) {
      ledger.confirmSuspects(shadow, `The program prints ${token}.`);
      return shadow.suspects !== undefined;
    }
    if (isRight(shadow)) return false;
    const distance = magnitude(idealResult("-", shown, ideal) ?? fraction(1n));
    const toHalf = order(distance, readDecimal(`5e${lastPlace(token) - 1}`)) ?? 1;
    const { blame, type } = shadow;
    const isFull =
      isShortest(token, shadow) &&
      distance.numerator !== 0n &&
      !(type.kind === "float" && /%[-+ #\d]*\./.test(caption));
    const effect = `The program prints ${token}, where exact arithmetic gives ${idealText(shadow)}.`;
    if (toHalf === 0 && shadow.inputs.length === 0 && order(magnitude(shown), magnitude(ideal)) === -1) {
      const message = `${idealText(shadow)} is stored as a float just below it, so the format rounds it down to ${token}.`;
      const at = { ...shadow, site: call.site, step: call.step };
      ledger.confirm(ledger.add({ kind: "rounding", shadow: at, message, lesson: "decimal-places" }));
      return true;
    }
    if (toHalf <= 0 && !(isFull && (shadow.suspects || blame?.isBlatant))) return false;
    ledger.confirmSuspects(shadow, effect);
    if (shadow.suspects || !blame || shadow.isResidual) return true;
    const bits = type.bits === 32 ? 32 : 64;
    const isSerious = Math.abs(errorOf(shadow) ?? 0) > SERIOUS_ERROR[bits] * Math.abs(nearestNumber(ideal));
    const isGiven = blame.incident.kind === "narrowing" || blame.incident.shadow.inputs.length === 0;
    const isWrongWhole = ideal.denominator === 1n && lastPlace(token) <= 0 && abs(ideal.numerator) > 1n;
    if (blame.isBlatant || isSerious || isWrongWhole || isShort(ideal, WRITTEN_DIGITS[isGiven ? 64 : bits]))
      ledger.confirm(blame.incident, effect);
    return true;
  }
}
