import { bitLength } from "../../number/fraction.ts";
import type { Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { reserve, spendOnProduct } from "./budget.ts";

export const MAX_BASE: number = 62;

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** The last base in which a letter's case does not matter, and the last that BigInt can write. */
const MAX_CASELESS_BASE = 36;
const LITERAL_PREFIXES: Partial<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

/** Infinity for a character that is not a digit in any base. */
export function digitValue(character: string, base: number): number {
  const value = DIGITS.indexOf(character);
  if (value < 0) return Infinity;
  return value >= MAX_CASELESS_BASE && base <= MAX_CASELESS_BASE ? value - 26 : value;
}

export function textInBase(host: Host, value: bigint, base: number): string {
  if (base < 2 || base > MAX_BASE) throw textPanic("invalid base");
  const bits = bitLength(value);
  const length = Math.ceil(bits / Math.log2(base));
  spendOnProduct(host, bits);
  host.allocate(length);
  if (value === 0n) return "0";
  if (base <= MAX_CASELESS_BASE) return value.toString(base);

  const scaleOf = powersOf(base);
  function write(part: bigint, count: number): string {
    if (count === 1) return DIGITS[Number(part)];
    const lowCount = count >> 1;
    spendOnProduct(host, count * 6);
    const high = part / scaleOf(lowCount);
    return write(high, count - lowCount) + write(part - high * scaleOf(lowCount), lowCount);
  }
  return (value < 0n ? "-" : "") + write(value < 0n ? -value : value, length + 1).replace(/^0+/, "");
}

/** The digits must all belong to the base. None at all make 0. */
export function valueOfDigits(host: Host, digits: string, base: number): bigint {
  const significant = digits.replace(/^0+/, "");
  if (significant === "") return 0n;
  reserve(host, (significant.length - 1) * Math.log2(base));
  const prefix = LITERAL_PREFIXES[base];
  if (prefix !== undefined) return BigInt(prefix + significant);

  const scaleOf = powersOf(base);
  function read(start: number, count: number): bigint {
    if (count === 1) return BigInt(digitValue(significant[start], base));
    const lowCount = count >> 1;
    spendOnProduct(host, count * 6);
    return read(start, count - lowCount) * scaleOf(lowCount) + read(start + count - lowCount, lowCount);
  }
  return read(0, significant.length);
}

/** Halving a run of digits again and again asks for the same few powers. */
function powersOf(base: number): (exponent: number) => bigint {
  const known = new Map<number, bigint>();
  return (exponent) => {
    const power = known.get(exponent) ?? BigInt(base) ** BigInt(exponent);
    known.set(exponent, power);
    return power;
  };
}
