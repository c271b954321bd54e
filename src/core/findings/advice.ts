import type { Action } from "../run/step.ts";
import type { Incident } from "./evidence.ts";
import type { FindingKind } from "./explanation.ts";

/** The lesson is a slug, with or without the "#id" of a heading. */
type Advice = readonly [lesson: string, suggestion: string];

/** So many roundings in one place are a loop's. */
const DRIFTING_COUNT = 3;

export const ADVICE: Readonly<Record<FindingKind, Advice>> = {
  truncation: [
    "truncation",
    "Round with math.Round before converting, or keep the quantity in an integer from the start.",
  ],
  comparison: [
    "comparing-floats",
    "Compare with a tolerance, or count with an integer and work the float out from it.",
  ],
  "integer-division": ["integer-division", "Convert to float64 before dividing, or multiply before you divide."],
  "negative-remainder": [
    "integer-division#below-zero",
    "For a result from 0 up, add the divisor and take the remainder again: (a%n + n) % n.",
  ],
  "wrap-around": ["integer-overflow", "Use a wider type or math/big, or rearrange so that every result fits."],
  narrowing: ["narrowing", "Keep the wider type, or check the range or scale the value before converting."],
  "sign-change": ["signed-and-unsigned", "Check that the value is in range before converting, or keep one signedness."],
  "shifted-out": ["shifts-and-masks", "Convert to a wider type before shifting."],
  absorption: ["sums-and-cancellation", "Add the small values first, use a compensated sum, or use a wider type."],
  cancellation: ["sums-and-cancellation", "Rearrange the formula so that it does not subtract nearly equal values."],
  "integer-too-big": ["integers-in-floats", "Keep it in an integer type, or in a big.Int."],
  "ignored-error": ["parsing-numbers", "Check the error, and trim spaces from the text first."],
  "xor-as-power": ["integer-powers", "Multiply, shift for a power of two, or call math.Pow."],
  "octal-literal": ["bits-and-integers", "Remove the leading zero, or write 0o if octal is meant."],
  duration: ["durations", "Multiply as floats and convert last: time.Duration(x * float64(time.Second))."],
  nan: ["float-overflow", "Check the operands first, or test the result with math.IsNaN."],
  infinity: ["float-overflow", "Check for a zero operand, or scale the values or work with their logarithms."],
  underflow: ["float-overflow", "Scale the values, or add their logarithms instead of multiplying."],
  "negative-zero": ["negative-zero", "Round first, and replace a result that equals 0 with 0 before printing."],
  "machine-dependent": ["out-of-range-conversions", "Check that the float is within the integer type's range first."],
  rounding: ["point-one-plus-point-two", "Print only the digits that you need, or count in whole units such as cents."],
  "refused-constant": ["untyped-constants", "Give the constant a type that can hold it."],
};

/** The incident's own advice, or that of its circumstances, or that of its kind. */
export function adviceFor(incident: Incident, count: number): Advice {
  const [closerLesson, closerSuggestion] = closerAdvice(incident, count);
  const [lesson, suggestion] = ADVICE[incident.kind];
  return [incident.lesson ?? closerLesson ?? lesson, incident.suggestion ?? closerSuggestion ?? suggestion];
}

function closerAdvice({ kind, shadow: { type, operation, inputs } }: Incident, count: number): Partial<Advice> {
  if (operation.startsWith("json."))
    return kind === "integer-too-big"
      ? ["numbers-in-json", "Decode into a struct with an int64 field, or call the decoder's UseNumber."]
      : ["numbers-in-json"];
  switch (kind) {
    case "machine-dependent":
      return type.kind === "float"
        ? ["fused-multiply-add", "Convert the product, as in float64(x*y), to prevent fusing."]
        : [];
    case "narrowing":
      return type.kind === "float" ? ["float32-and-float64"] : [];
    case "negative-remainder":
      return operation === "math.Mod"
        ? [undefined, "For a result from 0 up, add the divisor when the remainder is negative."]
        : [];
    case "truncation":
      if (operation === "convert") return [];
      return [
        operation.startsWith("math.Round") ? "decimal-places" : undefined,
        "Keep the quantity in whole units such as cents, or in a big.Rat, so that it is exact to begin with.",
      ];
    case "rounding":
      if (operation === "convert" && inputs[0].type.kind === "float" && inputs[0].type.bits < type.bits)
        return ["float32-and-float64", "Print the float32 without widening it, or use float64 from the start."];
      if (operation === "math.Pow" && inputs.every(({ value }) => Number.isInteger(value) && Number(value) > 0))
        return ["integer-powers", "Multiply integers in a loop, or use big.Int's Exp."];
      return count >= DRIFTING_COUNT && /^[+-]$/.test(operation) ? ["loop-drift"] : [];
    case "wrap-around":
      if (type.name === "time.Duration") return ["durations"];
      return type.kind === "integer" && !type.signed && operation === "-"
        ? ["signed-and-unsigned", "Compare before you subtract, or use a signed type."]
        : [];
    default:
      return [];
  }
}

export function lessonOfRefusal(action: Action): string | undefined {
  if (action.kind !== "constant-fit" || action.operand.datum.kind !== "constant") return undefined;
  const { exact } = action.operand.datum;
  if (exact?.denominator !== 1n || action.type.kind !== "integer") return undefined;
  if (exact.numerator < 0n && !action.type.signed) return "signed-and-unsigned";
  return exact.numerator === 2n ** 64n - 1n || exact.numerator === 2n ** 64n ? "max-uint64" : undefined;
}
