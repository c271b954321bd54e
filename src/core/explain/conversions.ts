import { compare, fraction, type Fraction, truncate } from "../number/fraction.ts";
import { wrap } from "../number/integer.ts";
import type { FloatDatum, IntegerDatum, NumberDatum, Operand } from "../run/step.ts";
import { datumText, exactOf, hidesDigits, rangeText, storedPicture, valuesPicture } from "./data.ts";
import { decimalText, digitsPicture, fractionText } from "./decimals.ts";
import { explainStoring } from "./float-rounding.ts";
import { lineUp, type PlacedRow } from "./line-up.ts";
import { betweenIntegers } from "./number-lines.ts";
import { edgeOf, fromUnits, highestPlace, integerRow, lowestPlace, magnitudeRow, widthNeeded } from "./rows.ts";
import type { Explanation, Picture } from "./view.ts";
import { counted, paragraph, power, rowLabel, withArticle } from "./wording.ts";

export function explainConversion({ source, datum }: Operand<NumberDatum>, result: NumberDatum): Explanation {
  if (result.kind === "float") return toFloat(datum, result);
  return datum.kind === "float" ? floatToInteger({ source, datum }, result) : integerToInteger(datum, result);
}

function toFloat(from: NumberDatum, result: FloatDatum): Explanation {
  const exact = exactOf(from);
  if (!exact || exact.numerator === 0n) {
    return {
      verdict: `is ${datumText(result)}`,
      sentence: `${datumText(result)} has a bit pattern of its own in ${withArticle(result.type.name)}, so nothing is lost.`,
      pictures: [storedPicture(result)],
    };
  }
  const explanation = explainStoring({ exact, result, noun: "value" });
  const revealsDigits =
    from.kind === "float" && from.type.bits < result.type.bits && datumText(from) !== datumText(result);
  if (!revealsDigits) return explanation;
  return {
    ...explanation,
    sentence: `Widening only adds zero bits, so the value is unchanged. It printed as ${datumText(from)} and now prints as ${datumText(result)}, because ${withArticle(result.type.name)} needs more digits to tell it from its neighbours.`,
  };
}

function integerToInteger(from: IntegerDatum, result: IntegerDatum): Explanation {
  const [before, after] = [from.type.bits, result.type.bits];
  const isKept = from.value === result.value;
  const source = integerRow(rowLabel(from.type.name, "before"), from);
  const target = integerRow(rowLabel(result.type.name, "after"), result);
  const lostBelow = isKept ? after : from.value < 0n ? before : widthNeeded(from.value);
  const rows: PlacedRow[] = [
    { ...source, toneAt: (place) => (place < after ? source.toneAt(place) : place < lostBelow ? "lost" : "quiet") },
    { ...target, toneAt: (place) => (place >= before ? "filled" : target.toneAt(place)) },
  ];
  const change =
    after < before
      ? `The low ${after} bits are kept and the other ${before - after} are cut off.`
      : after > before
        ? `The ${counted(after - before, "new bit")} are ${from.type.signed ? "copies of the sign bit" : "zeros"}, because ${from.type.name} is ${from.type.signed ? "signed" : "unsigned"}.`
        : `All ${after} bits stay as they are.`;
  const topBit = `the first bit is worth ${result.type.signed ? "−" : "+"}${power(2, after - 1)}`;
  const reading = isKept
    ? `${from.value} fits in ${withArticle(result.type.name)}, so the value is unchanged.`
    : result.value < 0n || after >= before
      ? `In ${withArticle(result.type.name)} ${topBit}, so ${from.value} now reads as ${result.value}.`
      : `What is left of ${from.value} reads as ${result.value}.`;
  const columns = lineUp({
    heading: "Before and after",
    caption: after > before ? "Underlined bits were filled in." : undefined,
    rows,
    cut: after < before ? edgeOf(result.type) : undefined,
    inBytes: true,
  });
  return {
    verdict: isKept ? `is still ${result.value}` : `turns ${from.value} into ${result.value}`,
    sentence: paragraph(change, reading),
    pictures: [columns, storedPicture(result)],
  };
}

function floatToInteger(operand: Operand<FloatDatum>, result: IntegerDatum): Explanation {
  const { datum } = operand;
  const exact = exactOf(datum);
  if (!exact || wrap(truncate(exact), result.type) !== truncate(exact)) {
    return {
      verdict: "is out of range",
      sentence: `${datumText(datum)} has no place in ${withArticle(result.type.name)}, which holds ${rangeText(result.type)}. Go neither panics nor says what the result must be: this target gives ${result.value}, and another may not.`,
      pictures: [valuesPicture("Values", [operand], [result]), storedPicture(result)],
    };
  }
  const columns = pointPicture(rowLabel(operand.source, "float"), exact, result.value);
  if (exact.denominator === 1n) {
    return {
      verdict: `is exactly ${result.value}`,
      sentence: `${datumText(datum)} has nothing after the binary point, so nothing is thrown away.`,
      pictures: [columns, storedPicture(result)],
    };
  }
  const { ideal } = datum;
  const missesIdeal = ideal !== undefined && truncate(ideal) !== result.value;
  const digits = digitsPicture("Every digit", [
    ...(ideal && compare(ideal, exact) !== 0 ? [["On paper", ideal] as const] : []),
    ["The float", exact],
    ...(ideal ? [] : [["Kept", fraction(result.value)] as const]),
  ]);
  return {
    verdict: `is cut to ${result.value}`,
    sentence: paragraph(
      `The float is ${hidesDigits(datum) ? "really " : ""}${decimalText(exact, 20)}.`,
      `A conversion never rounds: it throws away all that follows the binary point, which moves toward zero and leaves ${result.value}.`,
      missesIdeal &&
        `On paper the value is ${fractionText(ideal)}${ideal.denominator === 1n ? " exactly" : `, which gives ${truncate(ideal)}`}: an earlier rounding has changed the whole number.`,
    ),
    pictures: [columns, betweenIntegers(exact, result.value), digits, storedPicture(result)],
  };
}

/** A value with its binary point, over the whole number that is left of it, if one is. */
export function pointPicture(label: string, exact: Fraction, kept: bigint | undefined): Picture {
  const low = Math.min(Math.max(lowestPlace(exact), Math.min(highestPlace(exact), 0) - 56), -1);
  const hasFraction = exact.denominator !== 1n;
  const whole = fromUnits(magnitudeRow(label, exact, low));
  const rows: PlacedRow[] = [
    { ...whole, toneAt: (place) => (place >= 0 ? "kept" : hasFraction ? "lost" : "quiet") },
    ...(kept === undefined ? [] : [magnitudeRow("kept", fraction(kept), 0)]),
  ];
  return lineUp({
    heading: "At the binary point",
    caption: exact.numerator < 0n ? "The rows show sizes, without the minus sign." : undefined,
    rows,
    cut: { place: 0, label: "point" },
  });
}
