import { bitLength, type Fraction } from "../../number/fraction.ts";
import type { CallAction } from "../../run/step.ts";
import { NO_LOSS } from "../../run/trace/losses.ts";
import type { Account } from "../../run/trace/narrator.ts";
import { digitsPicture } from "../decimals.ts";
import type { Explanation, ValueRow } from "../view.ts";
import { calculation, counted, paragraph, power, shortened } from "../wording.ts";
import { type BigCall, integerText, isModest, overwritingSentence } from "./big-call.ts";

type Working = (x: Fraction, y: Fraction) => readonly [numerator: bigint, denominator: bigint];

/** As on paper, before any common factor is taken out. */
const OPERATIONS: Partial<Record<string, readonly [operator: string, working: Working]>> = {
  Add: ["+", (x, y) => [x.numerator * y.denominator + y.numerator * x.denominator, x.denominator * y.denominator]],
  Sub: ["-", (x, y) => [x.numerator * y.denominator - y.numerator * x.denominator, x.denominator * y.denominator]],
  Mul: ["*", (x, y) => [x.numerator * y.numerator, x.denominator * y.denominator]],
  Quo: ["/", (x, y) => [x.numerator * y.denominator, x.denominator * y.numerator]],
};

export function ratAccount(big: BigCall): Account | undefined {
  const result = big.results.at(0)?.ratio;
  return result && { losses: NO_LOSS, explain: (call) => explainResult(big, call, result) };
}

function ratioText({ numerator, denominator }: Fraction): string {
  const [above, below] = [numerator, denominator].map(integerText);
  return isModest({ numerator, denominator }) ? `${above}/${below}` : `${above} over ${below}`;
}

function openingOf({ method, operands }: BigCall, result: Fraction): string {
  const [operation, text] = [OPERATIONS[method], ratioText(result)];
  const [x, y] = operands.map(({ ratio }) => ratio);
  if (operation && x && y)
    return `${calculation(`(${ratioText(x)})`, operation[0], ratioText(y))} is exactly ${text}. A big.Rat never rounds.`;
  if (method === "SetFloat64" && result.denominator > 1n)
    return `SetFloat64 takes the float exactly as it is stored, with any rounding that it has had: ${integerText(result.numerator)} over ${power(2, bitLength(result.denominator) - 1)}.`;
  return method === "SetString"
    ? `The text becomes exactly ${text}, in lowest terms. No float comes between, so nothing is rounded.`
    : `${method} gives exactly ${text}.`;
}

function explainResult(big: BigCall, call: CallAction, result: Fraction): Explanation {
  const [x, y] = big.operands.map(({ ratio }) => ratio);
  const worked = x && y && isModest(x) && isModest(y) ? OPERATIONS[big.method]?.[1](x, y) : undefined;
  const part = (label: string, value: bigint): ValueRow => ({
    label,
    text: integerText(value),
    typeName: counted(bitLength(value), "bit"),
  });
  const rows = [part("numerator", result.numerator), part("denominator", result.denominator)];
  if (worked && worked[1] !== result.denominator) {
    const [numerator, denominator] = worked;
    const typeName = `both divide by ${integerText(denominator / result.denominator)}`;
    rows.unshift({ label: "unreduced", text: ratioText({ numerator, denominator }), typeName });
  }
  const hasFraction = result.denominator > 1n && isModest(result);
  return {
    verdict: `is exactly ${shortened(ratioText(result), 40)}`,
    sentence: paragraph(openingOf(big, result), overwritingSentence(big, call)),
    pictures: [
      { kind: "values", heading: "Two big integers", rows },
      ...(hasFraction ? [digitsPicture("As a decimal", [["Value", result]])] : []),
    ],
  };
}
