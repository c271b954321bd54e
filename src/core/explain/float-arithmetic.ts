import { exponentBias, formatOfWidth } from "../number/float-format.ts";
import { add, compare, divide, dyadic, type Fraction, magnitude, multiply, subtract } from "../number/fraction.ts";
import type { Action, FloatDatum, Loss, Operand } from "../run/step.ts";
import { datumText, exactOf, fieldsOf, storedPicture, valuesPicture } from "./data.ts";
import { decimalText, fractionText } from "./decimals.ts";
import {
  choiceSentence,
  fitSentence,
  lastKeptPlace,
  outcomePictures,
  precisionOf,
  roundingOf,
  roundingRows,
  roundingVerdict,
  type Storing,
} from "./float-rounding.ts";
import { explainSpecialArithmetic } from "./float-specials.ts";
import { explainUnrounded, roundingTwice } from "./fusing.ts";
import { lineUp, type PlacedRow } from "./line-up.ts";
import { highestPlace, lowestPlace, magnitudeRow } from "./rows.ts";
import type { Explanation, Picture } from "./view.ts";
import { counted, operatorSign, paragraph, power, resultNoun, rowLabel, shortened } from "./wording.ts";

type Arithmetic = Extract<Action, { kind: "arithmetic" }>;

/** An operand as the operation saw it: a fused product is wider than its datum. */
interface Term {
  readonly source: string;
  readonly value: Fraction;
  readonly lastPlace: number;
  /** Of a fused product: the last place that it would keep if it were rounded. */
  readonly roundedAt?: number;
}

/** Bits, about three decimal digits. */
const NOTABLE_CANCELLATION = 10;

const OPERATIONS: Readonly<Record<string, (a: Fraction, b: Fraction) => Fraction>> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
};

export function explainFloatArithmetic(
  { operator, fused, isUnrounded }: Pick<Arithmetic, "operator" | "fused" | "isUnrounded">,
  operands: readonly Operand<FloatDatum>[],
  result: FloatDatum,
  losses: readonly Loss[],
  opening?: string,
): Explanation {
  if (operands.length === 1) return explainSignChange(operator, operands[0], result);
  const [left, right] = operands.map((operand, index) =>
    fused?.operand === index ? productTerm(operand, fused.factors) : plainTerm(operand),
  );
  if (!left || !right || (operator === "/" && right.value.numerator === 0n)) {
    return explainSpecialArithmetic(operator, operands, result);
  }
  const exact = OPERATIONS[operator](left.value, right.value);
  if (exact.numerator === 0n && fieldsOf(result).negative) return explainSpecialArithmetic(operator, operands, result);

  const storing: Storing = { exact, result, noun: resultNoun(operator) };
  if (isUnrounded && roundingOf(storing).kind !== "exact") return explainUnrounded(storing);
  const isSum = operator === "+" || operator === "-";
  const hasBits = exact.numerator !== 0n && !(isSum && roundingOf(storing).kind === "overflowed");
  const working = !hasBits
    ? valuesPicture("Values", operands, [result])
    : isSum
      ? sumPicture(operator, left, right, storing)
      : productPicture(operator, left, right, storing);
  const story = (isSum && sumStory(left, right, storing, losses)) || {
    verdict: roundingVerdict(storing),
    sentence: paragraph(fitSentence(storing), choiceSentence(storing) ?? inheritedError(storing)),
  };
  if (!fused) return { ...story, pictures: [working, ...outcomePictures(storing)] };
  const twice = roundingTwice(operator, operands, storing);
  return {
    verdict: `is fused, and ${story.verdict}`,
    sentence: paragraph(
      opening ??
        `Here ${shortened(operands[fused.operand].source, 30)} is used exact, without its rounding: this machine multiplies and adds in one instruction.`,
      story.sentence,
      twice.sentence,
    ),
    pictures: [working, ...twice.pictures, ...outcomePictures(storing).filter(({ kind }) => kind !== "digits")],
  };
}

function plainTerm({ source, datum }: Operand<FloatDatum>): Term | undefined {
  const value = exactOf(datum);
  return value && { source, value, lastPlace: fieldsOf(datum).exponent };
}

function productTerm({ source }: Operand, factors: readonly FloatDatum[]): Term | undefined {
  const [first, second] = factors.map(exactOf);
  if (!first || !second) return undefined;
  const value = multiply(first, second);
  return { source, value, lastPlace: lowestPlace(value), roundedAt: lastKeptPlace(value, factors[0].type) };
}

function explainSignChange(operator: string, operand: Operand<FloatDatum>, result: FloatDatum): Explanation {
  const change = `${datumText(operand.datum)} becomes ${datumText(result)}`;
  return {
    verdict: operator === "-" ? "flips the sign bit" : "changes nothing",
    sentence:
      operator === "-"
        ? `Negating a float changes its first bit and no other, so it is always exact: ${change}.`
        : `A plus sign leaves ${datumText(result)} as it is.`,
    pictures: [storedPicture(result)],
  };
}

function inheritedError({ exact, result }: Storing): string | undefined {
  if (!result.ideal || compare(result.ideal, exact) === 0) return undefined;
  return `On paper it would be ${fractionText(result.ideal)}: the error came in with the operands.`;
}

/** Absorption and cancellation, which only a sum or a difference can suffer. */
function sumStory(
  left: Term,
  right: Term,
  storing: Storing,
  losses: readonly Loss[],
): Omit<Explanation, "pictures"> | undefined {
  const { exact, result } = storing;
  const [small, large] = compare(magnitude(left.value), magnitude(right.value)) < 0 ? [left, right] : [right, left];
  if (losses.includes("absorbed")) {
    const rounding = roundingOf(storing);
    const place = lastKeptPlace(exact, result.type);
    const gap = Math.abs(place) <= 10 ? decimalText(dyadic(1n, place)) : power(2, place);
    const size =
      rounding.kind === "rounded" && rounding.wasTie
        ? "exactly half of that, and a tie goes to the even float"
        : "less than half of that";
    return {
      verdict: `loses ${shortened(small.source, 20)} altogether`,
      sentence: `Around ${datumText(result)} the floats are ${gap} apart. ${decimalText(magnitude(small.value), 6)} is ${size}, so the ${storing.noun} rounds straight back to ${datumText(result)}.`,
    };
  }
  const cancelled = exact.numerator === 0n ? 0 : highestPlace(large.value) - highestPlace(exact);
  if (cancelled > 0 && (losses.includes("cancelled") || (result.ideal && cancelled >= NOTABLE_CANCELLATION))) {
    const remaining = precisionOf(result.type) - cancelled;
    return {
      verdict: "cancels its leading bits",
      sentence: paragraph(
        `The operands are so close in size that their first ${counted(cancelled, "bit")} cancel${remaining > 0 ? `, leaving ${remaining} of ${precisionOf(result.type)}` : ""}.`,
        choiceSentence(storing) ??
          `This step is exact, but any earlier rounding now looms large in ${datumText(result)}.`,
        result.ideal && `On paper it would be ${fractionText(result.ideal)}.`,
      ),
    };
  }
  return undefined;
}

function termRows(
  operator: string,
  left: Term,
  right: Term,
  row: (term: Term, label: string) => PlacedRow,
): PlacedRow[] {
  return [
    row(left, rowLabel(left.source, "left")),
    row(right, `${operatorSign(operator)} ${rowLabel(right.source, "right")}`),
  ];
}

function sumPicture(operator: string, left: Term, right: Term, storing: Storing): Picture {
  const cut = lastKeptPlace(storing.exact, storing.result.type);
  // Past the cut, a short operand such as 1 would only add a long tail of zeros.
  const lowOf = ({ value, lastPlace }: Term): number =>
    value.numerator === 0n ? cut : Math.max(lastPlace, Math.min(lowestPlace(value), cut - 2));
  const termRow = (term: Term, label: string): PlacedRow => {
    const { value, roundedAt = -Infinity } = term;
    const row = magnitudeRow(label, value, lowOf(term));
    if (value.numerator === 0n) return { ...row, high: cut };
    return { ...row, toneAt: (place) => (place < roundedAt ? "changed" : row.toneAt(place)) };
  };
  const hasSparedBits = [left, right].some(
    ({ value, lastPlace, roundedAt = -Infinity }) => value.numerator !== 0n && lastPlace < roundedAt,
  );
  const operandRows = termRows(operator, left, right, termRow);
  const low = Math.min(lowOf(left), lowOf(right));
  const {
    rows: [exactRow, ...rounded],
    cut: edge,
  } = roundingRows(storing, low);
  const isRounded = rounded.length > 0;
  const hasNegative = left.value.numerator < 0n || right.value.numerator < 0n || storing.exact.numerator < 0n;
  const subtracts = (operator === "-") !== (left.value.numerator < 0n !== right.value.numerator < 0n);
  return lineUp({
    heading: `Lined up and ${subtracts ? "subtracted" : "added"}`,
    caption: paragraph(
      hasSparedBits && "The product's underlined bits would be gone if it were rounded first.",
      hasNegative && "The rows show sizes; a float keeps its sign in a bit of its own.",
    ),
    rows: [
      ...operandRows,
      {
        ...exactRow,
        ruled: true,
        // Leading zeros show how much has cancelled.
        high: Math.max(exactRow.high, ...operandRows.map((row) => row.high)),
        low: isRounded ? exactRow.low : Math.max(low, cut),
      },
      ...rounded,
    ],
    cut: isRounded || low <= cut ? edge : undefined,
    showsPoint: true,
  });
}

/** Each row is scaled to read 1.…, because a product or quotient works on significands and exponents apart. */
function productPicture(operator: string, left: Term, right: Term, storing: Storing): Picture {
  const scaled = (row: PlacedRow, top: number): PlacedRow => ({
    ...row,
    number: multiply(row.number, dyadic(1n, -top)),
    high: row.high - top,
    low: row.low - top,
    toneAt: (place) => row.toneAt(place + top),
    value: `× ${power(2, top)}`,
  });
  const termRow = ({ value, lastPlace }: Term, label: string): PlacedRow =>
    scaled(magnitudeRow(label, value, lastPlace), highestPlace(value));

  const top = highestPlace(storing.exact);
  const { rows, cut } = roundingRows(storing);
  return lineUp({
    heading:
      operator === "*" ? "Significands multiplied, exponents added" : "Significands divided, exponents subtracted",
    caption:
      roundingOf(storing).kind === "overflowed"
        ? `The exponent can go no higher than ${exponentBias(formatOfWidth(storing.result.type.bits))}.`
        : undefined,
    rows: [
      ...termRows(operator, left, right, termRow),
      ...rows.map((row, index) => ({ ...scaled(row, top), ruled: index === 0 })),
    ],
    cut: cut && { ...cut, place: cut.place - top },
    showsPoint: true,
  });
}
