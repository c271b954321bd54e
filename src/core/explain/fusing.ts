import { formatOfWidth } from "../number/float-format.ts";
import { compare, type Fraction, magnitude, subtract } from "../number/fraction.ts";
import { bitsOfNumber, numberOfBits } from "../number/native-float.ts";
import type { FloatDatum, Operand } from "../run/step.ts";
import { datumText, exactOf } from "./data.ts";
import { digitsPicture } from "./decimals.ts";
import { lastKeptPlace, type Storing } from "./float-rounding.ts";
import { lineUp } from "./line-up.ts";
import { highestPlace, lowestPlace, magnitudeRow } from "./rows.ts";
import type { Explanation } from "./view.ts";
import { counted, withArticle } from "./wording.ts";

/** A product that the next step takes whole. */
export function explainUnrounded({ exact, result }: Storing): Explanation {
  const [low, place] = [lowestPlace(exact), lastKeptPlace(exact, result.type)];
  const row = magnitudeRow("exact", exact, low);
  const picture = lineUp({
    heading: "The whole product",
    caption: low < place ? "Rounding would drop the underlined bits." : undefined,
    rows: [{ ...row, toneAt: (at) => (at < place ? "changed" : "kept") }],
    showsPoint: true,
  });
  return {
    verdict: "stays unrounded",
    sentence: `This machine fuses the product into the sum around it, with all ${counted(highestPlace(exact) - low + 1, "bit")}. Stored in ${withArticle(result.type.name)}, it would become ${datumText(result)}.`,
    pictures: [picture],
  };
}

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
