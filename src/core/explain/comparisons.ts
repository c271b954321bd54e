import { abs, compare, fraction, type Fraction } from "../number/fraction.ts";
import { formatOfWidth } from "../number/float-format.ts";
import type { Action, FloatDatum, Operand } from "../run/step.ts";
import { datumText, exactOf, fieldsOf, valuesPicture } from "./data.ts";
import { digitsPicture } from "./decimals.ts";
import { bitAt, lineUp, type PlacedRow } from "./line-up.ts";
import type { Explanation, Picture, Tone } from "./view.ts";
import { counted, paragraph, rowLabel, shortened } from "./wording.ts";

type Comparison = Extract<Action, { kind: "comparison" }>;

/** Up to this many floats apart, the distance says more than the values do. */
const NEAR = 1_000_000n;

export function explainComparison({ operator, operands, result }: Comparison): Explanation {
  const [left, right] = operands;
  const verdict = `is ${result}`;
  const conclusion = `so the test with ${operator} is ${result}`;
  if (left.datum.kind === "float" && right.datum.kind === "float") {
    return { verdict, ...compareFloats({ ...left, datum: left.datum }, { ...right, datum: right.datum }, conclusion) };
  }
  const [a, b] = operands.map(({ datum }) => exactOf(datum));
  const [first, second] = operands.map(({ datum }) => shortened(datumText(datum), 40));
  return {
    verdict,
    sentence:
      a && b
        ? `${first} ${relation(a, b)} ${second}, ${conclusion}.`
        : `Comparing ${first} with ${second} by ${operator} gives ${result}.`,
    pictures: [valuesPicture("Compared", operands)],
  };
}

function relation(a: Fraction, b: Fraction): string {
  return ["is less than", "equals", "is greater than"][compare(a, b) + 1];
}

/** Counts floats from zero, so that neighbours differ by one. */
function ordinal(datum: FloatDatum): bigint {
  const size = BigInt.asUintN(datum.type.bits - 1, datum.bits);
  return fieldsOf(datum).negative ? -size : size;
}

function compareFloats(
  left: Operand<FloatDatum>,
  right: Operand<FloatDatum>,
  conclusion: string,
): Omit<Explanation, "verdict"> {
  const [a, b] = [left.datum, right.datum];
  const [exactA, exactB] = [exactOf(a), exactOf(b)];
  const distance = abs(ordinal(a) - ordinal(b));
  const pictures = [patternsPicture(left, right)];
  if (fieldsOf(a).class === "nan" || fieldsOf(b).class === "nan") {
    return {
      sentence: "NaN is not less than, equal to or greater than anything, itself included. Only != is ever true of it.",
      pictures,
    };
  }
  if (distance === 0n) {
    const sentence =
      a.bits === b.bits
        ? `Both sides are the very same float, ${datumText(a)}: all ${a.type.bits} bits agree, ${conclusion}.`
        : `0 and -0 differ in their sign bit but count as equal, ${conclusion}.`;
    return { sentence, pictures };
  }
  if (exactA && exactB) {
    pictures.push(
      digitsPicture("Every digit", [
        [rowLabel(left.source, "left"), exactA],
        [rowLabel(right.source, "right"), exactB],
      ]),
    );
  }
  const [idealA, idealB] = [a.ideal ?? exactA, b.ideal ?? exactB];
  return {
    sentence: paragraph(
      `${datumText(a)} ${relation(fraction(ordinal(a)), fraction(ordinal(b)))} ${datumText(b)}, ${conclusion}.`,
      distance === 1n &&
        "They are neighbours, with no float between them, but a comparison has no notion of close enough.",
      distance > 1n &&
        distance <= NEAR &&
        `They are only ${counted(distance, "float")} apart, but a comparison has no notion of close enough.`,
      idealA && idealB && compare(idealA, idealB) === 0 && "On paper they are equal; rounding alone has parted them.",
    ),
    pictures,
  };
}

function patternsPicture(left: Operand<FloatDatum>, right: Operand<FloatDatum>): Picture {
  const width = left.datum.type.bits;
  const differences = fraction(left.datum.bits ^ right.datum.bits);
  const toneAt = (place: number): Tone => {
    if (bitAt(differences, place) === "1") return "changed";
    return place === width - 1 ? "sign" : place >= formatOfWidth(width).fractionBits ? "exponent" : "kept";
  };
  const row = ({ source, datum }: Operand<FloatDatum>, standIn: string): PlacedRow => ({
    label: rowLabel(source, standIn),
    number: fraction(datum.bits),
    high: width - 1,
    low: 0,
    toneAt,
  });
  return lineUp({
    heading: "Bit against bit",
    caption: differences.numerator === 0n ? undefined : "Underlined bits differ.",
    rows: [row(left, "left"), row(right, "right")],
    inBytes: true,
  });
}
