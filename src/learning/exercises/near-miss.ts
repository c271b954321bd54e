import type { BitsQuestion, PredictQuestion } from "./question.ts";
import { canonicalNumber, isSameOutput, piecesOf, spellsValue } from "./spelling.ts";

// What to say to a wrong answer that the author did not foresee.

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth"];
/** Two numbers this close agree in their first six digits or so. */
const CLOSE = 1e-6;

function listed(words: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(words);
}

function valueMiss(expected: string, typed: string): string {
  const [right, given] = [canonicalNumber(expected), canonicalNumber(typed)];
  if (right === undefined) return "";
  if (given === undefined) return "The program prints a number there.";
  if (right.replace(/^-/, "") === given.replace(/^-/, "")) return "Right size, wrong sign.";
  const [wanted, got] = [Number(right), Number(given)];
  if (Number.isSafeInteger(wanted) && Math.abs(wanted - got) === 1) return "That is off by one.";
  if (Math.abs(wanted - got) <= Math.abs(wanted) * CLOSE) return "Very close, but the last digits matter here.";
  if (Number.isInteger(wanted) && !Number.isInteger(got)) return "The result is a whole number.";
  return "";
}

export function predictionMiss({ key, isExact }: PredictQuestion, answer: string): string {
  if (isExact && isSameOutput(key, answer)) return "That is the right value, but Go spells it differently.";
  const [expected, typed] = [piecesOf(key), piecesOf(answer)];
  if (expected.length !== typed.length) {
    const printed = expected.length === 1 ? "one value" : `${expected.length} values`;
    return typed.length < expected.length ? `The program prints ${printed}, and you gave ${typed.length}.` : "";
  }
  const wrong = [...expected.keys()].filter((at) => !spellsValue(expected[at].text, [typed[at]]));
  const detail = wrong.length === 1 ? valueMiss(expected[wrong[0]].text, typed[wrong[0]].text) : "";
  if (wrong.length === 0 || wrong.length === expected.length || expected.length > ORDINALS.length) return detail;
  const which = `${listed(wrong.map((at) => ORDINALS[at]))} value${wrong.length > 1 ? "s are" : " is"}`;
  return `Only the ${which} wrong. ${detail}`.trim();
}

export function bitsMiss({ key, layout }: BitsQuestion, answer: string): string {
  if (answer.length !== key.length) return `The answer has ${key.length} bits.`;
  if (layout.kind === "integer") {
    const count = [...key].filter((bit, at) => bit !== answer[at]).length;
    return count === 1 ? "Only one bit is wrong." : `${count} of the bits are wrong.`;
  }
  const fields = [
    ["sign", 0, 1],
    ["exponent", 1, 1 + layout.exponentBits],
    ["fraction", 1 + layout.exponentBits, layout.bits],
  ] as const;
  const wrong = fields.filter(([, from, to]) => key.slice(from, to) !== answer.slice(from, to)).map(([name]) => name);
  if (wrong.length === fields.length) return "Start with the sign, then find the power of two.";
  return `Only the ${listed(wrong)} ${wrong.length > 1 ? "are" : "is"} wrong.`;
}
