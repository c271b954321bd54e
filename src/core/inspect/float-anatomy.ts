import { decimalText } from "../explain/decimals.ts";
import type { BitRun } from "../explain/view.ts";
import { power } from "../explain/wording.ts";
import { exponentBias } from "../number/float-format.ts";
import { dyadic } from "../number/fraction.ts";
import { classWords, nanPayload } from "./float-classes.ts";
import { classOf, type FloatParts, quantityOfFloat, quietBit, scaleOf, splitFloat } from "./float-patterns.ts";
import type { NamedFloat } from "./formats.ts";
import { type FieldWords, placeFields, signed } from "./fields.ts";
import type { Anatomy } from "./view.ts";

function exponentWorking(parts: FloatParts, format: NamedFloat, isSpecial: boolean): string {
  if (isSpecial) return "all ones: infinity or NaN";
  const sum = `${parts.storedExponent || 1} − ${exponentBias(format)} = ${signed(scaleOf(parts, format))}`;
  return parts.storedExponent === 0n ? `counts as ${sum}` : sum;
}

function fractionWorking(parts: FloatParts, format: NamedFloat, isSpecial: boolean): string {
  if (!isSpecial) return `${parts.leadingBit} + this ÷ ${power(2, format.fractionBits)}`;
  if (parts.fraction === 0n) return "zero: infinity";
  return `${parts.fraction >= quietBit(format) ? "quiet" : "signalling"}, payload ${nanPayload(parts, format)}`;
}

function formulaOf(parts: FloatParts, format: NamedFloat): BitRun[] {
  const significand = (parts.leadingBit << BigInt(format.fractionBits)) | parts.fraction;
  const times: BitRun = { text: " × ", tone: "blank" };
  return [
    { text: parts.negative ? "−1" : "+1", tone: "sign" },
    times,
    { text: power(2, scaleOf(parts, format)), tone: "exponent" },
    times,
    { text: decimalText(dyadic(significand, -format.fractionBits), 20), tone: "kept" },
  ];
}

export function floatAnatomy(pattern: bigint, format: NamedFloat): Anatomy {
  const parts = splitFloat(pattern, format);
  const isSpecial = /infinity|nan/.test(classOf(parts, format));
  const scale = scaleOf(parts, format);
  const worth = (place: number): string => `is worth ${power(2, scale - place)} at this exponent`;

  const leading: FieldWords = {
    tone: "filled",
    length: 1,
    name: "leading bit",
    working: parts.storedExponent === 0n ? "should be 0 here" : "should be 1 here",
    roleOf: () => "is the bit before the binary point, which other formats leave out",
  };
  const fields: FieldWords[] = [
    {
      tone: "sign",
      length: 1,
      name: "sign",
      working: parts.negative ? "negative" : "positive",
      roleOf: () => "makes the value negative",
    },
    {
      tone: "exponent",
      length: format.exponentBits,
      name: "exponent",
      working: exponentWorking(parts, format, isSpecial),
      roleOf: (offset) => `adds ${2 ** (format.exponentBits - 1 - offset)} to the exponent`,
    },
    ...(format.storesLeadingBit ? [leading] : []),
    {
      tone: "kept",
      length: format.fractionBits,
      name: "fraction",
      working: fractionWorking(parts, format, isSpecial),
      roleOf: (offset) =>
        !isSpecial ? worth(offset + 1) : offset === 0 ? "makes a NaN quiet" : "is in a NaN's payload",
    },
  ];
  return {
    ...classWords(parts, format),
    ...placeFields(fields, pattern, format),
    formula: quantityOfFloat(pattern, format).kind === "finite" ? formulaOf(parts, format) : [],
  };
}
