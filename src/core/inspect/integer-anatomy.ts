import type { BitRun } from "../explain/view.ts";
import { power } from "../explain/wording.ts";
import { integerRange, wrap } from "../number/integer.ts";
import { type FieldWords, placeFields, signed } from "./fields.ts";
import type { NamedInteger } from "./formats.ts";
import type { Anatomy } from "./view.ts";

/** More powers of two than this are shown as their sum. */
const MOST_TERMS = 8;

function classWords(value: bigint, format: NamedInteger): [name: string, sentence: string] {
  const { min, max } = integerRange(format);
  if (value === max) return ["largest", `Adding 1 wraps it round to ${min}.`];
  if (value === 0n)
    return ["zero", `Every bit is 0.${format.signed ? "" : ` Subtracting 1 wraps it round to ${max}.`}`];
  if (value === min) return ["smallest", `It has no positive twin, so negating it gives ${min} again.`];
  if (value > 0n) return ["positive", "Each bit that is 1 adds its own power of two."];
  return [
    "negative",
    `In two's complement the top bit is worth −${power(2, format.bits - 1)}, and the others add to that.`,
  ];
}

function powersOfTwo(value: bigint): string {
  const terms = Array.from(value.toString(2)).flatMap((digit, index, { length }) =>
    digit === "1" ? [power(2, length - 1 - index)] : [],
  );
  return terms.length > 0 && terms.length <= MOST_TERMS ? terms.join(" + ") : String(value);
}

export function integerAnatomy(pattern: bigint, format: NamedInteger): Anatomy {
  const value = wrap(pattern, format);
  const length = format.bits - (format.signed ? 1 : 0);
  const rest = BigInt.asUintN(length, pattern);
  const signWorth = `−${power(2, length)}`;
  const sign: FieldWords = {
    tone: "sign",
    length: 1,
    name: "sign",
    working: value < 0n ? `adds ${signed(value - rest)}` : "adds nothing",
    roleOf: () => `is worth ${signWorth}`,
  };
  const valueBits: FieldWords = {
    tone: "kept",
    length,
    name: "value bits",
    working: `from 0 to ${power(2, length)} − 1`,
    roleOf: (offset) => `is worth ${power(2, length - 1 - offset)} = ${1n << BigInt(length - 1 - offset)}`,
  };
  const negativePart: BitRun[] = [
    { text: signWorth, tone: "sign" },
    { text: " + ", tone: "blank" },
  ];
  const [className, classSentence] = classWords(value, format);
  return {
    className,
    classSentence,
    ...placeFields(format.signed ? [sign, valueBits] : [valueBits], pattern, format),
    formula: [...(value < 0n ? negativePart : []), { text: powersOfTwo(rest), tone: "kept" }],
  };
}
