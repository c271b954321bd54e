import type { FloatDatum, Operand } from "../run/step.ts";
import { datumText, fieldsOf, storedPicture, valuesPicture } from "./data.ts";
import type { Explanation } from "./view.ts";
import { calculation } from "./wording.ts";

/** Arithmetic with no exact value to round: it takes or gives an infinity, a NaN or a negative zero. */
export function explainSpecialArithmetic(
  operator: string,
  operands: readonly Operand<FloatDatum>[],
  result: FloatDatum,
): Explanation {
  const [left, right] = operands.map(({ datum }) => datum);
  const sum = calculation(datumText(left), operator, datumText(right));
  return {
    verdict: `is ${datumText(result)}`,
    sentence: reason(sum, operator, [left, right], result),
    pictures: [storedPicture(result), valuesPicture("Values", operands, [result])],
  };
}

function reason(sum: string, operator: string, operands: readonly FloatDatum[], result: FloatDatum): string {
  const classes = operands.map((datum) => fieldsOf(datum).class);
  const text = datumText(result);
  if (classes.includes("nan")) return `NaN spreads: any arithmetic on it gives NaN again, and so does ${sum}.`;
  switch (fieldsOf(result).class) {
    case "nan":
      return `${sum} has no sensible answer, so the result is NaN, “not a number”. Go does not panic, and NaN equals nothing, not even itself.`;
    case "infinity":
      return classes.includes("infinity")
        ? `The size that an infinity stood for is gone, so it stays infinite: ${sum} is ${text}.`
        : `Dividing a float by zero does not panic: ${sum} is ${text}, with the sign that the two signs give.`;
    default:
      if (classes.includes("infinity")) return `A finite number divided by an infinity is zero: ${sum} is ${text}.`;
      return operator === "*" || operator === "/"
        ? `The signs differ, and a float keeps its sign even at zero: ${sum} is ${text}. It equals 0, but prints with a minus.`
        : `A sum is a negative zero only when both of its terms are: ${sum} is ${text}. It equals 0, but prints with a minus.`;
  }
}
