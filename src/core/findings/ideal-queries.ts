import { abs, floor, fraction, type Fraction } from "../number/fraction.ts";
import { formatFloat } from "../number/float-text.ts";
import { nearestNumber } from "../number/native-float.ts";
import { decimalText } from "../explain/decimals.ts";
import { type Ideal, idealResult } from "../run/trace/ideals.ts";
import { idealOf, type Shadow, storedOf } from "../run/trace/shadows.ts";

export function order(a: Ideal | undefined, b: Ideal | undefined): number | undefined {
  const difference = idealResult("-", a, b);
  return difference && Math.sign(Number(difference.numerator));
}

/** Whether the stored value is known to be the ideal one. */
export function isRight(shadow: Shadow): boolean {
  return shadow.ideal === "same" || order(storedOf(shadow), idealOf(shadow)) === 0;
}

/** A tie goes away from zero. */
export function nearestWhole({ numerator, denominator }: Fraction): bigint {
  const size = floor({ numerator: 2n * abs(numerator) + denominator, denominator: 2n * denominator });
  return numerator < 0n ? -size : size;
}

/** A rounded ideal that is a whole number but for its noise becomes that number. */
export function settled(ideal: Ideal): Ideal {
  const whole = ideal.isRounded && fraction(nearestWhole(ideal));
  return whole && order(ideal, whole) === 0 ? whole : ideal;
}

const MOST_EXPONENT = 1000;

export function readDecimal(text: string): Fraction | undefined {
  const [, whole, part = "", exponent = "0"] = /^([+-]?\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const scale = Number(exponent) - part.length;
  if (!/\d/.test(`${whole}${part}`) || Math.abs(scale) > MOST_EXPONENT) return undefined;
  return fraction(BigInt(whole + part) * 10n ** BigInt(Math.max(scale, 0)), 10n ** BigInt(Math.max(-scale, 0)));
}

/** Whether a person could have written it out, in this many significant digits. */
export function isShort(ideal: Ideal | undefined, digits: number): boolean {
  return ideal !== undefined && order(ideal, readDecimal(nearestNumber(ideal).toPrecision(digits))) === 0;
}

export function valueText({ value, type }: Shadow): string {
  if (type.kind === "integer") return String(value as number);
  const [size, bits] = [Math.abs(Number(value)), type.bits];
  return formatFloat(Number(value), size >= 1e-4 && size < (bits === 32 ? 2 ** 24 : 2 ** 53) ? "f" : "g", -1, bits);
}

export function idealText(shadow: Shadow, digits: number = 22): string | undefined {
  const ideal = idealOf(shadow);
  return ideal && decimalText(settled(ideal), digits);
}
