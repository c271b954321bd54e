import { abs, bitLength, trailingZeros } from "../../number/fraction.ts";
import type { CallAction } from "../../run/step.ts";
import { NO_LOSS } from "../../run/trace/losses.ts";
import type { Account } from "../../run/trace/narrator.ts";
import { datumText, storedPictures } from "../data.ts";
import type { Explanation } from "../view.ts";
import { calculation, capitalised, counted, operatorSign, paragraph, rowLabel } from "../wording.ts";
import { type BigCall, integerText, overwritingSentence } from "./big-call.ts";
import { type Carries, wordCount, type WordRow, wordsPicture } from "./big-words.ts";

const OPERATORS: Partial<Record<string, string>> = {
  Add: "+",
  Sub: "-",
  Mul: "*",
  Quo: "/",
  Div: "/",
  QuoRem: "/",
  DivMod: "/",
  Rem: "%",
  Mod: "mod",
  And: "&",
  Or: "|",
  Xor: "^",
  AndNot: "&^",
  Lsh: "<<",
  Rsh: ">>",
};

export function intAccount(big: BigCall): Account | undefined {
  const { method, receiver, results } = big;
  const [result, own] = [results.at(0)?.integer, receiver?.integer];
  if (result !== undefined) {
    const dropped = droppedBy(big, result);
    return { losses: dropped ? ["truncated"] : NO_LOSS, explain: (call) => explainResult(big, call, result, dropped) };
  }
  if (own === undefined || !/^(BitLen|Bits|(Is)?(Int|Uint)64)$/.test(method)) return undefined;
  const isWrapped = /^(Int|Uint)64$/.test(method) && BigInt(results[0].raw as number) !== own;
  return { losses: isWrapped ? ["wrapped"] : NO_LOSS, explain: (call) => explainSize(big, call, own, isWrapped) };
}

/** What the operation threw away, as a sentence. */
function droppedBy({ method, operands }: BigCall, result: bigint): (() => string) | undefined {
  const [x = 0n, y = 0n] = operands.map(({ integer }) => integer);
  if (method === "Rsh" && x !== 0n && trailingZeros(x) < y)
    return () => "The bits that fall off the end are lost, which rounds down.";
  if (method === "Sqrt" && result * result !== x) return () => "The root's fraction is dropped.";
  if ((method !== "Quo" && method !== "Div") || result * y === x) return undefined;
  const rule = method === "Quo" ? "Quo cuts toward zero" : "Div leaves a remainder that is never negative";
  return () => `${rule}, and the remainder, ${integerText(x - result * y)}, is dropped.`;
}

function sizeText(value: bigint, wordBits: number): string {
  if (value === 0n) return "Zero needs no words at all.";
  return `Its ${counted(bitLength(value), "bit")} ${abs(value) === 1n ? "takes" : "take"} ${counted(wordCount(value, wordBits), "word")}.`;
}

/** The sizes are added or subtracted, according to the signs. */
function carriesOf(method: string, x: bigint, y: bigint, wordBits: number): Carries | undefined {
  if (method !== "Add" && method !== "Sub") return undefined;
  const [large, small] = abs(x) < abs(y) ? [abs(y), abs(x)] : [abs(x), abs(y)];
  const below = (value: bigint, word: number): bigint => BigInt.asUintN(word * wordBits, value);
  return (method === "Add") === (x < 0n === y < 0n)
    ? { label: "carry", into: (word) => bitLength(below(large, word) + below(small, word)) > word * wordBits }
    : { label: "borrow", into: (word) => below(large, word) < below(small, word) };
}

function explainResult(
  big: BigCall,
  call: CallAction,
  result: bigint,
  dropped: (() => string) | undefined,
): Explanation {
  const { method, operands, receiver, wordBits } = big;
  const [x, y] = operands.map(({ integer }) => integer);
  const operator = OPERATORS[method];
  const text = integerText(result);
  const before = receiver?.integer ? integerText(receiver.integer) : undefined;
  const ending = paragraph(sizeText(result, wordBits), dropped?.(), overwritingSentence(big, call, before));
  const verdict = `${dropped ? "is cut to" : "is"} ${text}`;
  if (!operator || x === undefined || y === undefined) {
    const opening =
      method === "Set" ? `Set copies the words of ${text}, so the two can change apart.` : `${method} gives ${text}.`;
    return {
      verdict,
      sentence: paragraph(opening, ending),
      pictures: [wordsPicture("In machine words", [{ label: "result", value: result }], wordBits)],
    };
  }
  const [left, right] = call.arguments
    .slice(1)
    .map(({ source }, at) => rowLabel(source, rowLabel(integerText(at === 0 ? x : y), at === 0 ? "left" : "right")));
  const rows: WordRow[] = [
    { label: left, value: x },
    ...(method.endsWith("sh") ? [] : [{ label: `${operatorSign(operator)} ${right}`, value: y }]),
    { label: "result", value: result, ruled: true },
  ];
  const carries = carriesOf(method, x, y, wordBits);
  const words = Math.max(wordCount(x, wordBits), wordCount(y, wordBits));
  const grows = carries !== undefined && wordCount(result, wordBits) > words;
  const remainder = /^(QuoRem|DivMod)$/.test(method) ? `, with ${integerText(x - result * y)} left over` : "";
  return {
    verdict: grows ? "carries into a new word" : verdict,
    sentence: paragraph(
      capitalised(
        `${calculation(integerText(x), operator, integerText(y))} ${dropped ? "gives" : "is"} ${text}${remainder}.`,
      ),
      ending,
    ),
    pictures: [wordsPicture("Word by word", rows, wordBits, carries)],
  };
}

function explainSize({ method, wordBits }: BigCall, call: CallAction, value: bigint, isWrapped: boolean): Explanation {
  const answer = method === "Bits" ? "its words, the lowest first" : datumText(call.results[0]);
  const row = {
    label: rowLabel(call.arguments[0].source, "value"),
    value,
    ...(isWrapped && { lostFrom: 64 / wordBits }),
  };
  const opening = `The value is ${integerText(value)}. ${sizeText(value, wordBits)}`;
  return {
    verdict: isWrapped ? `turns it into ${answer}` : `returns ${answer}`,
    sentence: isWrapped
      ? `${opening} It does not fit, so Go promises nothing and gives no error: ${answer} comes from the low 64 bits. Ask Is${method} first.`
      : `${opening} ${method} returns ${answer}.`,
    pictures: [
      wordsPicture("In machine words", [row], wordBits),
      ...(/^(Int|Uint)64$/.test(method) ? storedPictures(call.results) : []),
    ],
  };
}
