import { power } from "../explain/wording.ts";
import { classOf, type FloatClass, type FloatParts, quietBit, scaleOf } from "./float-patterns.ts";
import { bitLength } from "../number/fraction.ts";
import { hexadecimalDigits, type NamedFloat } from "./formats.ts";
import type { Anatomy } from "./view.ts";

type ClassWords = Pick<Anatomy, "className" | "classSentence">;

const REFUSED = "Processors since the 80387 refuse it as an operand, and give NaN.";

const SENTENCES: Record<Exclude<FloatClass, "nan" | "subnormal" | "zero">, string> = {
  normal: "The exponent is neither all zeros nor all ones, so the fraction follows a leading 1.",
  infinity: "The exponent is all ones and the fraction is zero. It lies beyond every finite float.",
  "pseudo-denormal":
    "The exponent is all zeros, yet the leading bit is 1. The processor reads it as the normal float of the same value, and never produces it.",
  unnormal: `The exponent is that of a normal float, yet the leading bit is 0. ${REFUSED}`,
  "pseudo-zero": `The leading bit and the fraction are zero, yet the exponent is not. ${REFUSED}`,
  "pseudo-infinity": `It would be an infinity if its leading bit were 1. ${REFUSED}`,
  "pseudo-nan": `It would be a NaN if its leading bit were 1. ${REFUSED}`,
};

export function nanPayload({ fraction }: FloatParts, format: NamedFloat): string {
  return `0x${hexadecimalDigits(fraction & ~quietBit(format), 0)}`;
}

function nanWords(parts: FloatParts, format: NamedFloat): ClassWords {
  const isQuiet = parts.fraction >= quietBit(format);
  const kind = isQuiet
    ? "Its top fraction bit is 1, so arithmetic passes it on quietly."
    : "Its top fraction bit is 0, so arithmetic flags an invalid operation and makes it quiet.";
  return {
    className: isQuiet ? "quiet NaN" : "signalling NaN",
    classSentence: `Not a number, and equal to nothing. ${kind} The other bits are its payload, ${nanPayload(parts, format)}.`,
  };
}

export function classWords(parts: FloatParts, format: NamedFloat): ClassWords {
  const kind = classOf(parts, format);
  if (kind === "nan") return nanWords(parts, format);
  if (kind === "zero") {
    return parts.negative
      ? { className: "negative zero", classSentence: "Only the sign is set. It equals 0, but 1 divided by it is -Inf." }
      : { className: "zero", classSentence: "Every bit is 0. Setting the sign gives a second zero, -0." };
  }
  if (kind === "subnormal") {
    const scale = power(2, scaleOf(parts, format));
    const precision = `${bitLength(parts.fraction)} of the usual ${format.fractionBits + 1} bits`;
    return {
      className: kind,
      classSentence: `The exponent is all zeros, so the leading bit is 0 and the scale stays at ${scale}. The precision is down to ${precision}.`,
    };
  }
  return { className: kind.replace("nan", "NaN"), classSentence: SENTENCES[kind] };
}
