import { plainSubject } from "../../../core/index.ts";
import type { BitsExercise, Slip } from "../exercise.ts";
import { ExerciseError } from "../exercise-error.ts";
import type { BitsQuestion } from "../question.ts";
import type { Asking } from "./asking.ts";

function written(pattern: bigint, width: number): string {
  return BigInt.asUintN(width, pattern).toString(2).padStart(width, "0");
}

function integerSlips(key: string, isNegative: boolean): Slip[] {
  const backwards = {
    answer: [...key].reverse().join(""),
    say: "That is the right pattern backwards. The bit worth 1 is on the right.",
  };
  if (!isNegative) return [backwards];
  const size = written(-BigInt(`0b${key}`), key.length);
  return [
    { answer: size, say: "Those are the bits of the positive number. Now negate it." },
    {
      answer: `1${size.slice(1)}`,
      say: "That is a minus sign in front of the size. In two's complement the top bit is not a mere sign: it has a negative place value.",
    },
    {
      answer: written(BigInt(`0b${key}`) - 1n, key.length),
      say: "Flipping every bit of the positive number leaves you one too low. There is one more step.",
    },
    backwards,
  ];
}

function floatSlips(key: string, exponentBits: number): Slip[] {
  const [sign, exponent, fraction] = [key[0], key.slice(1, 1 + exponentBits), key.slice(1 + exponentBits)];
  if (!exponent.includes("0") || !exponent.includes("1")) return [];
  const bias = (1n << BigInt(exponentBits - 1)) - 1n;
  const moved = (by: bigint): string => sign + written(BigInt(`0b${exponent}`) + by, exponentBits) + fraction;
  return [
    { answer: moved(-bias), say: `That is the power of two itself. The field holds it plus a bias of ${bias}.` },
    { answer: moved(1n), say: `That is twice the value. Check the power of two, and that the bias is ${bias}.` },
    { answer: moved(-1n), say: `That is half the value. Check the power of two, and that the bias is ${bias}.` },
    {
      answer: `${sign}${exponent}1${fraction.slice(0, -1)}`,
      say: "You stored the 1 before the binary point. It is always there, so the fraction field leaves it out.",
    },
  ];
}

export function askBits({ type, value, slips = [] }: BitsExercise, { common }: Asking): BitsQuestion {
  // The explorer would read a long run of zeros and ones as a pattern.
  const text = /^[01]+$/.test(value) ? `+${value}` : value;
  const { pattern, format, typed } = plainSubject({ text, format: type });
  const { bits } = format;
  const key = written(pattern, bits);
  if (format.kind === "integer" && typed?.fate !== "exact") throw new ExerciseError(`${value} does not fit ${type}`);
  const [layout, typical] =
    format.kind === "integer"
      ? [{ kind: format.kind, bits, signed: format.signed }, integerSlips(key, format.signed && key[0] === "1")]
      : [{ kind: format.kind, bits, exponentBits: format.exponentBits }, floatSlips(key, format.exponentBits)];
  return { ...common, kind: "bits", type, value, layout, key, slips: [...slips, ...typical] };
}
