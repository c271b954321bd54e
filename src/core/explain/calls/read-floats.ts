import { compare } from "../../number/fraction.ts";
import { exactValue } from "../../number/native-float.ts";
import { parseFloatPrefix } from "../../number/parse-float.ts";
import type { FloatType, Loss } from "../../run/step.ts";
import { floatDatum } from "../../run/trace/data.ts";
import { NO_LOSS, roundingLosses } from "../../run/trace/losses.ts";
import { explainStoring } from "../float-rounding.ts";
import type { Explanation } from "../view.ts";
import { exactOfText } from "./decimal-text.ts";

/** A float, and the text that it was read from. */
export interface ReadFloat {
  readonly text: string;
  readonly value: number;
  readonly type: FloatType;
}

const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;

export function readingLosses({ text, value, type }: ReadFloat): readonly Loss[] {
  if (/^[+-]?(inf|nan)/i.test(text)) return NO_LOSS;
  if (!Number.isFinite(value)) return ["overflowed"];
  const exact = exactOfText(text);
  const isExact = exact ? compare(exact, exactValue(value)) === 0 : value !== 0 || !/^[^ep]*[1-9]/i.test(text);
  return isExact ? NO_LOSS : roundingLosses(value, type.bits);
}

export function explainReading({ text, value, type }: ReadFloat, opening?: string): Explanation | undefined {
  const exact = exactOfText(text);
  return exact && explainStoring({ exact, result: floatDatum(value, type), noun: "value" }, opening);
}

/** The first float that lost something, found by matching what a call stored with the numbers in its text. */
export function firstLossy(text: string, stored: readonly Omit<ReadFloat, "text">[]): ReadFloat | undefined {
  if (stored.length === 0) return undefined;
  const unmatched = [...stored];
  for (const [token] of text.matchAll(NUMBER)) {
    const [narrow, wide] = [parseFloatPrefix(token, 32)?.value, parseFloatPrefix(token, 64)?.value];
    const at = unmatched.findIndex(({ value, type }) => value === (type.bits === 32 ? narrow : wide));
    const read = at >= 0 && { ...unmatched.splice(at, 1)[0], text: token };
    if (read && readingLosses(read).length > 0) return read;
  }
  return undefined;
}
