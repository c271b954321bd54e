import { fraction } from "../number/fraction.ts";
import type { IntegerDatum, Operand } from "../run/step.ts";
import { rangeText, storedPicture } from "./data.ts";
import { decimalText } from "./decimals.ts";
import { lineUp, type PlacedRow } from "./line-up.ts";
import { betweenIntegers } from "./number-lines.ts";
import { edgeOf, integerRow, wholeRow } from "./rows.ts";
import { explainShift } from "./shifts.ts";
import type { Explanation, Picture } from "./view.ts";
import { calculation, operatorSign, paragraph, power, resultNoun, rowLabel, withArticle } from "./wording.ts";

type Operands = readonly Operand<IntegerDatum>[];

export const BITWISE_RULES: Readonly<Record<string, string>> = {
  "&": "AND keeps a 1 only where both rows have one",
  "|": "OR gives a 1 where either row has one",
  "^": "In Go ^ is exclusive OR, not a power. It gives a 1 where the rows differ",
  "&^": "AND NOT clears each bit of the first row where the second has a 1",
};

export function explainIntegerArithmetic(operator: string, operands: Operands, result: IntegerDatum): Explanation {
  if (operands.length === 1) return explainUnary(operator, operands[0], result);
  const [a, b] = operands.map(({ datum }) => datum.value);
  switch (operator) {
    case "<<":
    case ">>":
      return explainShift(operator, operands[0], b, result);
    case "+":
      return explainRingOperation(operator, operands, a + b, result);
    case "-":
      return explainRingOperation(operator, operands, a - b, result);
    case "*":
      return explainRingOperation(operator, operands, a * b, result);
    case "/":
    case "%":
      return explainDivision(operator, operands, result);
    default:
      return {
        verdict: `is ${result.value}`,
        sentence: `${BITWISE_RULES[operator]}: ${a} ${operator} ${b} is ${result.value}.`,
        pictures: [
          working("Column by column", operandRows(operator, operands), result.value, result),
          storedPicture(result),
        ],
      };
  }
}

function operandRows(operator: string, [left, right]: Operands): PlacedRow[] {
  return [
    integerRow(rowLabel(left.source, "left"), left.datum),
    integerRow(`${operatorSign(operator)} ${rowLabel(right.source, "right")}`, right.datum),
  ];
}

/** The operands above a rule, and below it the result, after the exact one if that does not fit. */
function working(heading: string, above: readonly PlacedRow[], exact: bigint, result: IntegerDatum): Picture {
  if (exact === result.value) {
    return lineUp({ heading, rows: [...above, { ...integerRow("result", result), ruled: true }], inBytes: true });
  }
  const rows = [...above, { ...wholeRow("exact", exact, result.type), ruled: true }, integerRow("kept", result)];
  return lineUp({ heading, rows, cut: edgeOf(result.type), inBytes: true });
}

function wrapSentence(noun: string, exact: bigint, { type, value }: IntegerDatum): string {
  const turnsNegative = value < 0n && exact > 0n;
  return paragraph(
    `The exact ${noun} is ${exact}, but ${withArticle(type.name)} holds only ${rangeText(type)}.`,
    turnsNegative
      ? `The low ${type.bits} bits are kept, and the first of them is the sign bit, worth −${power(2, type.bits - 1)}, so they read as ${value}.`
      : `The low ${type.bits} bits are kept, and they read as ${value}.`,
    "Go gives no warning.",
  );
}

/** Addition, subtraction and multiplication, which are exact but for wrapping around. */
function explainRingOperation(operator: string, operands: Operands, exact: bigint, result: IntegerDatum): Explanation {
  const { type } = result;
  const [a, b] = operands.map(({ datum }) => datum.value);
  const rows = operandRows(operator, operands);
  const wraps = exact !== result.value;
  if (operator !== "*") {
    // A column's digit differs from its operands' exclusive OR just where a carry or borrow came in.
    const [x, y] = [BigInt.asUintN(type.bits, a), BigInt.asUintN(type.bits, b)];
    const carries = BigInt.asUintN(type.bits + 1, (operator === "+" ? x + y : x - y) ^ x ^ y);
    const label = operator === "+" ? "carries" : "borrows";
    const high = wraps ? type.bits : type.bits - 1;
    if (carries !== 0n) rows.unshift({ label, number: fraction(carries), high, low: 0, toneAt: () => "carry" });
  }
  const heading = operator === "*" ? "Multiplied" : `${operator === "+" ? "Added" : "Subtracted"} column by column`;
  return {
    verdict: wraps ? `wraps around to ${result.value}` : `is ${result.value}`,
    sentence: wraps
      ? wrapSentence(resultNoun(operator), exact, result)
      : `${calculation(a, operator, b)} is ${exact}, which fits in ${withArticle(type.name)}, so nothing is lost.`,
    pictures: [working(heading, rows, exact, result), storedPicture(result)],
  };
}

function explainDivision(operator: "/" | "%", operands: Operands, result: IntegerDatum): Explanation {
  const [a, b] = operands.map(({ datum }) => datum.value);
  const [quotient, remainder] = [a / b, a % b];
  const bits = working("In binary", operandRows(operator, operands), operator === "/" ? quotient : remainder, result);
  const pictures = [bits, storedPicture(result)];
  if (operator === "%") {
    return {
      verdict: `is ${remainder}`,
      sentence: paragraph(
        `${a} is ${quotient} × ${b} with ${remainder} left over.`,
        remainder < 0n && "In Go a remainder takes the sign of the number being divided.",
      ),
      pictures,
    };
  }
  if (quotient !== result.value) {
    return {
      verdict: `wraps around to ${result.value}`,
      sentence: wrapSentence("quotient", quotient, result),
      pictures,
    };
  }
  if (remainder === 0n) {
    return {
      verdict: `is ${quotient}`,
      sentence: `${a} ÷ ${b} is exactly ${quotient}, with nothing left over.`,
      pictures,
    };
  }
  return {
    verdict: `is cut to ${quotient}`,
    sentence: truncatedDivisionSentence(a, b),
    pictures: [betweenIntegers(fraction(a, b), quotient), ...pictures],
  };
}

export function truncatedDivisionSentence(a: bigint, b: bigint): string {
  const [dividend, divisor, quotient] = [a, b, a / b].map((value) => decimalText(fraction(value)));
  const exact = decimalText(fraction(a, b), Math.min(quotient.length + 5, 26));
  return `${dividend} ÷ ${divisor} is ${exact}, but dividing integers gives an integer. The fraction is dropped, toward zero, which leaves ${quotient}.`;
}

function explainUnary(operator: string, { source, datum }: Operand<IntegerDatum>, result: IntegerDatum): Explanation {
  const exact = operator === "-" ? -datum.value : result.value;
  const rows = [integerRow(rowLabel(source, "operand"), datum)];
  const sentences: Readonly<Record<string, string>> = {
    "-": `To negate in two's complement, flip every bit and add 1: ${datum.value} becomes ${result.value}.`,
    "^": `With one operand, ^ flips every bit: ${datum.value} becomes ${result.value}.`,
    "+": `A plus sign leaves ${datum.value} as it is.`,
  };
  const wraps = exact !== result.value;
  return {
    verdict: wraps ? `wraps around to ${result.value}` : `is ${result.value}`,
    sentence: wraps ? wrapSentence("result", exact, result) : sentences[operator],
    pictures: [working("Before and after", rows, exact, result), storedPicture(result)],
  };
}
