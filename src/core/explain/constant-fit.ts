import { type Fraction, magnitude, trailingZeros } from "../number/fraction.ts";
import type { ConstantDatum, FloatDatum, IntegerType, NumberDatum, NumberType } from "../run/step.ts";
import { pointPicture } from "./conversions.ts";
import { datumText, exactOf, largestFloatText, rangeText, storedPicture, valuesPicture } from "./data.ts";
import {
  choiceSentence,
  explainStoring,
  lastKeptPlace,
  outcomePictures,
  precisionOf,
  roundingRows,
  roundingVerdict,
  type Storing,
} from "./float-rounding.ts";
import { bitAt, lineUp, type PlacedRow } from "./line-up.ts";
import { edgeOf, fromUnits, highestPlace, lowestPlace, wholeRow, widthNeeded } from "./rows.ts";
import type { Explanation } from "./view.ts";
import { capitalised, counted, paragraph, withArticle } from "./wording.ts";

// Lengths of a repeating block: one that is quoted in the sentence, overlined in the picture, or looked for at all.
const LONGEST_SPELLED = 8;
const LONGEST_MARKED = 24;
const LONGEST_PERIOD = 2500;

/** A constant takes a type; with no result, the compiler has refused it. */
export function explainConstantFit(
  constant: ConstantDatum | NumberDatum,
  type: NumberType,
  result: NumberDatum | undefined,
): Explanation {
  const exact = exactOf(constant);
  const text = datumText(constant);
  if (exact && type.kind === "integer") return fitInteger(exact, text, type, result);
  if (exact && result?.kind === "float") return fitFloat(exact, text, result);
  if (result) {
    return {
      verdict: `underflows to ${datumText(result)}`,
      sentence: `${text} is far nearer to zero than any other ${type.name}, so it becomes ${datumText(result)}.`,
      pictures: [storedPicture(result)],
    };
  }
  const range =
    type.kind === "integer" ? `whole numbers from ${rangeText(type)}` : `nothing beyond ±${largestFloatText(type)}`;
  return {
    verdict: "is refused",
    sentence: `${capitalised(withArticle(type.name))} holds ${range}, so it cannot take ${text} and the program does not compile.`,
    pictures: [valuesPicture("The constant", [{ source: "value", datum: constant }])],
  };
}

function fitInteger(exact: Fraction, text: string, type: IntegerType, result: NumberDatum | undefined): Explanation {
  if (exact.denominator !== 1n) {
    return {
      verdict: "is refused",
      sentence: `${text} is not a whole number. The compiler never drops the fraction of a constant, so it cannot become ${withArticle(type.name)} and the program does not compile.`,
      pictures: [pointPicture("exact", exact, undefined)],
    };
  }
  const value = exact.numerator;
  const needed = `${counted(widthNeeded(value, type.signed), "bit")}${type.signed ? " with its sign" : ""}`;
  const lacksSign = value < 0n && !type.signed;

  const columns = lineUp({
    heading: `Tried in ${withArticle(type.name)}`,
    caption: lacksSign ? "A negative constant goes on with ones to the left for ever." : undefined,
    rows: [wholeRow("exact", value, type)],
    cut: edgeOf(type),
    inBytes: true,
  });
  if (result) {
    return {
      verdict: `fits in ${withArticle(type.name)}`,
      sentence: `Only now does the constant get a size. ${text} needs ${needed} and ${withArticle(type.name)} has ${type.bits}, so it is stored exactly.`,
      pictures: [columns, storedPicture(result)],
    };
  }
  return {
    verdict: "is refused",
    sentence: paragraph(
      lacksSign ? `${text} is negative,` : `${text} needs ${needed},`,
      `and ${withArticle(type.name)} holds only ${rangeText(type)}.`,
      "A constant never wraps around, so the program does not compile.",
    ),
    pictures: [columns],
  };
}

function fitFloat(exact: Fraction, text: string, result: FloatDatum): Explanation {
  const storing: Storing = { exact, result, noun: "value" };
  const top = highestPlace(exact);
  const lastPlace = lastKeptPlace(exact, result.type);
  const isSubnormal = top - lastPlace + 1 < precisionOf(result.type);
  if (lowestPlace(exact) > -Infinity || isSubnormal) return explainStoring(storing);

  const block = repeatingBlock(exact);
  const isBlockShown =
    block !== undefined && block.start - block.length + 1 >= lastPlace && block.length <= LONGEST_MARKED;
  const { rows, cut } = roundingRows(storing);
  const [exactRow, ...rounded] = top >= -8 ? rows.map(fromUnits) : rows;
  const marked: PlacedRow = {
    ...exactRow,
    toneAt: (place) =>
      isBlockShown && place <= block.start && place > block.start - block.length ? "repeating" : exactRow.toneAt(place),
  };
  const digits = isBlockShown
    ? Array.from({ length: block.length }, (_, index) => bitAt(magnitude(exact), block.start - index)).join("")
    : undefined;
  const repeats =
    digits && digits.length <= LONGEST_SPELLED
      ? `: ${digits} repeats for ever`
      : block
        ? `: a block of ${counted(block.length, "bit")} repeats for ever`
        : "";
  const columns = lineUp({
    heading: "In binary, and where it is cut",
    caption: paragraph(
      digits && "The overlined block repeats.",
      "Counting starts at the first 1; hatched bits are dropped.",
    ),
    rows: [marked, ...rounded],
    cut,
    showsPoint: true,
  });
  return {
    verdict: roundingVerdict(storing),
    sentence: paragraph(
      `In binary ${text} never ends${repeats}.`,
      `${capitalised(withArticle(result.type.name))} keeps ${precisionOf(result.type)} bits.`,
      choiceSentence(storing),
    ),
    pictures: [columns, ...outcomePictures(storing)],
  };
}

/** The first whole block that a row shows. Its length is the order of 2 modulo the denominator's odd part. */
function repeatingBlock(exact: Fraction): { start: number; length: number } | undefined {
  const twos = trailingZeros(exact.denominator);
  const odd = exact.denominator >> BigInt(twos);
  const top = highestPlace(exact);
  const start = top >= -8 ? -twos - 1 : Math.min(-twos - 1, top);
  for (let length = 1, rest = 2n % odd; length <= LONGEST_PERIOD; length++, rest = (rest * 2n) % odd) {
    if (rest === 1n) return { start, length };
  }
  return undefined;
}
