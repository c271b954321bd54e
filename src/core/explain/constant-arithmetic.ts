import { compare, fraction, type Fraction } from "../number/fraction.ts";
import type { Action, Datum, Loss } from "../run/step.ts";
import { explainConstantFit } from "./constant-fit.ts";
import { datumText, exactOf, floatsAmong, typeNameOf, valuesPicture } from "./data.ts";
import { digitsPicture } from "./decimals.ts";
import { explainFloatArithmetic } from "./float-arithmetic.ts";
import { BITWISE_RULES, truncatedDivisionSentence } from "./integer-arithmetic.ts";
import { lineUp, type PlacedRow } from "./line-up.ts";
import { betweenIntegers } from "./number-lines.ts";
import { edgeOf, wholeRow, widthNeeded } from "./rows.ts";
import type { Explanation, Picture } from "./view.ts";
import { calculation, counted, operatorSign, paragraph, rowLabel, withArticle } from "./wording.ts";

type ConstantOperation = Extract<Action, { kind: "constant-operation" }>;

export function explainConstantArithmetic(action: ConstantOperation, losses: readonly Loss[]): Explanation {
  const { operator, operands, exact, type, result } = action;
  const texts = operands.map(({ datum }) => datumText(datum));
  const sum = texts.length === 1 ? `${operator}(${texts[0]})` : calculation(texts[0], operator, texts[1]);
  const cut = truncatedDivision(action);

  const floats = floatsAmong(operands);
  if (result?.kind === "float" && floats.length === operands.length) {
    const worked = explainFloatArithmetic(action, floats, result, losses);
    const opening = `These constants have a type, ${result.type.name}, so the compiler rounds after every operation, as the machine would.`;
    return { ...worked, sentence: paragraph(opening, worked.sentence) };
  }
  if (type && !cut && (!result || type.kind === "float")) {
    const fitted = explainConstantFit(exact, type, result?.kind === "constant" ? undefined : result);
    const opening = `The compiler works out ${sum} exactly, but this constant has a type, ${type.name}, and must fit it.`;
    return { ...fitted, sentence: paragraph(opening, fitted.sentence) };
  }
  const pictures = workingPictures(action);
  if (!result) {
    return {
      verdict: "is refused",
      sentence: `Constants are far bigger than any type, but not endless. ${sum} is more than the compiler will hold, so the program does not compile.`,
      pictures,
    };
  }
  if (cut) {
    return {
      verdict: `is cut to ${datumText(result)}`,
      sentence: paragraph(
        truncatedDivisionSentence(...cut),
        !type && "A decimal point on either constant would keep it.",
      ),
      pictures: [betweenIntegers(fraction(...cut), cut[0] / cut[1]), ...pictures],
    };
  }
  const held = exactOf(result);
  const isRounded = held && exact.exact ? compare(held, exact.exact) !== 0 : losses.length > 0;
  if (isRounded) {
    return {
      verdict: "is rounded, even as a constant",
      sentence: `The compiler keeps a constant this long as a float with 512 significant bits, and ${sum} needs more. It becomes ${datumText(result)}.`,
      pictures,
    };
  }
  if (!held || operands.some(({ datum }) => !exactOf(datum))) {
    return {
      verdict: `is about ${datumText(result)}`,
      sentence: `Numbers this far from 1 are not written out in full. The compiler works out ${sum} with 512 significant bits, so it need not be exact, and gets ${datumText(result)}.`,
      pictures,
    };
  }
  if (operator === ">>" && losses.includes("truncated")) {
    return {
      verdict: `drops bits, leaving ${datumText(result)}`,
      sentence: `The compiler works out ${sum}. Bits that move past the units are dropped, so this divides and rounds down, to ${datumText(result)}.`,
      pictures,
    };
  }
  const rule = operands.length === 2 ? BITWISE_RULES[operator] : undefined;
  return {
    verdict: datumText(result).includes("…e") ? "is exact" : `is ${datumText(result)}`,
    sentence: paragraph(
      rule && `${rule}.`,
      `The compiler works out ${sum} exactly, and gets ${datumText(result)}.`,
      sizeSentence(action),
    ),
    pictures,
  };
}

function wholeValue(datum: Datum): bigint | undefined {
  const exact = exactOf(datum);
  return exact?.denominator === 1n ? exact.numerator : undefined;
}

/** The operands of an integer division that leaves a remainder. */
function truncatedDivision({ operator, operands, exact, result }: ConstantOperation): [bigint, bigint] | undefined {
  if (operator !== "/") return undefined;
  const [a, b] = operands.map(({ datum }) => wholeValue(datum));
  if (a === undefined || !b || a % b === 0n) return undefined;
  const isInteger = result?.kind === "integer" || /^untyped (int|rune)$/.test(typeNameOf(result ?? exact));
  return isInteger ? [a, b] : undefined;
}

function sizeSentence({ exact, type }: ConstantOperation): string {
  if (type) return `That fits in ${withArticle(type.name)}.`;
  const value = wholeValue(exact);
  if (value === undefined) return "An untyped constant is not a float64, so nothing is rounded until it takes a type.";
  const width = widthNeeded(value);
  if (width > 64 && exact.typeName === "untyped float")
    return `That takes ${counted(width, "bit")}. An untyped constant is not a float64, so they are all kept.`;
  return width > 64
    ? `That takes ${counted(width, "bit")}, more than any integer type has, but an untyped constant is as wide as it needs to be.`
    : `It takes ${counted(width, "bit")}, and has no fixed size until it takes a type.`;
}

function workingPictures(action: ConstantOperation): Picture[] {
  const { operator, operands, exact, result } = action;
  const answer = result ?? exact;
  const isShift = operator === "<<" || operator === ">>";
  const shown = isShift ? operands.slice(0, 1) : operands;
  const labels = shown.map(({ source }, index) =>
    index === 0 ? rowLabel(source, "left") : `${operatorSign(operator)} ${rowLabel(source, "right")}`,
  );
  const data = [...shown.map(({ datum }) => datum), answer];
  labels.push(isShift ? `${operator} ${rowLabel(datumText(operands[1].datum), "count")}` : "result");

  const wholes = data.flatMap((datum) => wholeValue(datum) ?? []);
  if (wholes.length === data.length) return [wholesPicture(labels, wholes)];
  const values = valuesPicture("Exact values", operands, [answer]);
  const held: Fraction | undefined = exactOf(answer);
  const hasMoreDigits = held && /[…/]/.test(datumText(answer));
  return hasMoreDigits ? [values, digitsPicture("In decimal", [["Result", held]])] : [values];
}

function wholesPicture(labels: readonly string[], values: readonly bigint[]): Picture {
  const widest = Math.max(...values.map((value) => widthNeeded(value)));
  const rows = values.map((value, index): PlacedRow => ({
    ...wholeRow(labels[index], value),
    ...(value < 0n && { high: widest }),
    ruled: index === values.length - 1,
  }));
  return lineUp({
    heading: "As wide as it needs to be",
    caption: values.some((value) => value < 0n)
      ? "A negative constant goes on with ones to the left for ever."
      : undefined,
    rows,
    cut: widest > 64 ? edgeOf({ bits: 64 }) : undefined,
    inBytes: true,
  });
}
