import { formatOfWidth } from "../number/float-format.ts";
import { compare, type Fraction, magnitude, subtract } from "../number/fraction.ts";
import { bitsOfNumber, numberOfBits } from "../number/native-float.ts";
import type { FloatDatum, Operand } from "../run/step.ts";
import { datumText, exactOf } from "./data.ts";
import { digitsPicture } from "./decimals.ts";
import type { Storing } from "./float-rounding.ts";
import type { Explanation } from "./view.ts";

/** Sets a fused sum beside the sum of its operands as they are stored, in which the product has been rounded. */
export function roundingTwice(
  operator: string,
  operands: readonly Operand<FloatDatum>[],
  { exact, result }: Storing,
): Omit<Explanation, "verdict"> {
  const format = formatOfWidth(result.type.bits);
  const [a, b] = operands.map(({ datum }) => numberOfBits(datum.bits, format));
  const unfused: FloatDatum = { ...result, bits: bitsOfNumber(operator === "-" ? a - b : a + b, format) };
  const [once, twice] = [exactOf(result), exactOf(unfused)];
  const isSame = unfused.bits === result.bits;
  const sentence = `Rounding the product first would give ${isSame ? "the same here" : datumText(unfused)}.`;
  if (!once || !twice) return { sentence, pictures: [] };
  const missOf = (value: Fraction): Fraction => magnitude(subtract(value, exact));
  const isFarther = compare(missOf(twice), missOf(once)) > 0;
  const picture = digitsPicture("One rounding beside two", [
    ["Exact", exact],
    ["Fused", once],
    ["Unfused", twice],
  ]);
  return { sentence, pictures: [{ ...picture, ...(isFarther && { caption: "The fused result is the nearer." }) }] };
}
