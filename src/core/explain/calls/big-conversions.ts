import { compare, fraction, type Fraction, truncate } from "../../number/fraction.ts";
import { exactValue } from "../../number/native-float.ts";
import type { CallAction } from "../../run/step.ts";
import { NO_LOSS, roundingLosses } from "../../run/trace/losses.ts";
import type { Account } from "../../run/trace/narrator.ts";
import { datumText } from "../data.ts";
import { decimalText, digitsPicture } from "../decimals.ts";
import { explainStoring } from "../float-rounding.ts";
import { accuracyName } from "../library-calls.ts";
import { betweenIntegers } from "../number-lines.ts";
import type { Explanation } from "../view.ts";
import { paragraph, shortened } from "../wording.ts";
import { type BigCall, exactOfSnapshot, integerText } from "./big-call.ts";
import { cutOf } from "./decimal-cut.ts";
import { exactOfText } from "./decimal-text.ts";

/** Longer labels would collide on a number line. */
const LARGEST_ON_LINE = 10n ** 20n;

/** For the calls by which a big number becomes a machine float, a whole number or decimal text. */
export function leavingAccount(big: BigCall): Account | undefined {
  const { method, receiver } = big;
  const toFloat = /^Float(32|64)$/.test(method);
  const toInteger = receiver?.float !== undefined && /^(Int|Int64|Uint64)$/.test(method);
  const toText = method === "FloatString" || (receiver?.float !== undefined && /^(Text|String)$/.test(method));
  const exact = toFloat || toInteger || toText ? exactOfSnapshot(receiver) : undefined;
  return exact && (toFloat ? floatOutcome : toInteger ? integerOutcome : textOutcome)(big, exact);
}

function secondResult({ results }: BigCall): string {
  const { raw } = results[1];
  return typeof raw === "boolean"
    ? `The second result, ${raw}, says whether it is exact.`
    : `The accuracy returned is big.${accuracyName(Number(raw))}.`;
}

function floatOutcome(big: BigCall, exact: Fraction): Account {
  const value = Number(big.results[0].raw);
  const isExact = Number.isFinite(value) && compare(exactValue(value), exact) === 0;
  return {
    losses: isExact ? NO_LOSS : roundingLosses(value, big.method === "Float32" ? 32 : 64),
    explain({ results: [result] }) {
      if (result.kind !== "float") return undefined;
      const storing = explainStoring({ exact, result, noun: "value" });
      return { ...storing, sentence: paragraph(storing.sentence, secondResult(big)) };
    },
  };
}

function integerOutcome(big: BigCall, exact: Fraction): Account {
  const [{ integer, raw }] = big.results;
  const whole = integer ?? BigInt(raw as number);
  const isClamped = whole !== truncate(exact);
  const isCut = exact.denominator !== 1n;

  function explain(): Explanation {
    const [value, text] = [decimalText(exact), integerText(whole)];
    const story = isClamped
      ? `${value} is out of range, so ${big.method} gives the nearest value that fits, ${text}.`
      : isCut
        ? `The stored value is ${value}. ${big.method} never rounds: it drops the fraction, which leaves ${text}.`
        : `${text} is a whole number already, so nothing is dropped.`;
    const isOnLine = isCut && !isClamped && -LARGEST_ON_LINE < whole && whole < LARGEST_ON_LINE;
    return {
      verdict: isClamped ? `stops at ${text}` : isCut ? `is cut to ${text}` : `is exactly ${text}`,
      sentence: paragraph(story, secondResult(big)),
      pictures: [
        ...(isOnLine ? [betweenIntegers(exact, whole)] : []),
        digitsPicture("Every digit", [
          ["Stored", exact],
          ["Result", fraction(whole)],
        ]),
      ],
    };
  }
  return { losses: isClamped ? ["overflowed"] : isCut ? ["truncated"] : NO_LOSS, explain };
}

function textOutcome({ method, operands, results }: BigCall, exact: Fraction): Account | undefined {
  const text = results[0].raw as string;
  const [first, second] = operands.map(({ integer }) => Number(integer));
  const [verb, precision] =
    method === "FloatString"
      ? ["f", Math.max(first, 0)]
      : method === "String"
        ? ["g", 10]
        : [String.fromCharCode(first), second];
  const printed = /^[efg]$/i.test(verb) && precision >= 0 ? exactOfText(text) : undefined;
  if (!printed || compare(printed, exact) === 0) return undefined;

  function explain({ results: [result] }: CallAction): Explanation | undefined {
    const cut = cutOf(
      { exact, text, verb, precision },
      method === "FloatString" ? "a tie goes away from zero" : undefined,
    );
    return (
      cut && { verdict: `returns ${shortened(datumText(result), 40)}`, sentence: cut.sentence, pictures: [cut.picture] }
    );
  }
  return { losses: ["rounded"], explain };
}
