import { decimalText } from "../explain/decimals.ts";
import { calculation, withArticle } from "../explain/wording.ts";
import { storedOf } from "../run/trace/shadows.ts";
import type { Followed, Incident } from "./evidence.ts";
import { idealText, valueText } from "./ideal-queries.ts";

/** "19.99 × 100", "int(2.5)". */
export function operationText(shadow: Followed): string {
  const { operation, type } = shadow;
  const inputs = shadow.inputs.map(valueText);
  if (inputs.length === 0)
    return operation === "constant"
      ? `The constant ${idealText(shadow) ?? valueText(shadow)}`
      : `The result of ${operation}`;
  if (operation === "negate" || operation === "complement")
    return `${operation === "negate" ? "-" : "^"}(${inputs[0]})`;
  if (/^\w/.test(operation)) return `${operation === "convert" ? type.name : operation}(${inputs.join(", ")})`;
  return calculation(inputs[0], operation, inputs[1]);
}

export function storedText(shadow: Followed, digits: number): string {
  const stored = storedOf(shadow);
  return stored ? decimalText(stored, digits) : valueText(shadow);
}

export function messageOf({ kind, shadow, message }: Incident): string {
  if (message) return message;
  const [made, value, ideal, type] = [
    operationText(shadow),
    valueText(shadow),
    idealText(shadow),
    withArticle(shadow.type.name),
  ];
  const gives = `${made} gives ${value}`;
  const onPaper = ideal && ideal !== value ? `, where exact arithmetic gives ${ideal}` : "";
  switch (kind) {
    case "truncation":
      if (shadow.operation === "math.Mod")
        return `${gives}${onPaper}: after rounding, the divisor no longer goes in a whole number of times.`;
      return `${gives}${onPaper}. On paper the operand is ${idealText(shadow.inputs[0])}; rounding has left it just on the other side.`;
    case "integer-division":
      return `${gives}: dividing integers drops the remainder.`;
    case "wrap-around":
    case "shifted-out":
      return `${made} ${ideal ? `is ${ideal}, which ` : ""}does not fit ${type}. Only the low ${shadow.type.bits} bits are kept, giving ${value}.`;
    case "narrowing":
    case "sign-change":
      return `${made} gives ${storedText(shadow, 22)}, because ${type} cannot hold ${valueText(shadow.inputs[0])}.`;
    case "absorption":
      return `${gives}: ${type} of this size has no bits left for the smaller operand, so it vanishes.`;
    case "cancellation":
      return `${gives}${onPaper}. The leading digits cancel, and the operands' rounding errors move to the front.`;
    case "integer-too-big":
      return `${ideal ?? made} has more bits than ${type} keeps, and becomes ${storedText(shadow, 30)}.`;
    case "xor-as-power":
      return `In Go ^ is exclusive or, not a power: ${gives}.`;
    case "duration":
      return `A Duration is a whole number of nanoseconds, so ${gives} before it is multiplied by a unit.`;
    case "nan":
      return `${made} has no numeric answer and gives NaN, which spreads to every result made from it.`;
    case "underflow":
      return `${made} is too small for ${type} to hold in full, and gives ${value}.`;
    case "negative-zero":
      return `${gives}: a float's zero has a sign.`;
    case "machine-dependent":
      return shadow.type.kind === "float"
        ? `${gives} here, because arm64 fuses it with a multiplication and rounds once. Other machines round twice.`
        : `${made} is out of range, so Go leaves the result to the machine. This one gives ${value}.`;
    default:
      if (shadow.inputs.length === 0) return `${made} is stored as ${storedText(shadow, 22)}.`;
      if (ideal !== value) return `${gives}${onPaper}.`;
      return storedText(shadow, 22) === value
        ? `${gives}: this rounding happens to undo an earlier one.`
        : `${gives}, which is stored as ${storedText(shadow, 22)}.`;
  }
}

/** Joins a finding's sentences, without giving the same exact value twice or a full stop after cut-off digits. */
export function paragraph(opening: string, frequency: string | undefined, effect: string | undefined): string {
  const contrast = effect && /, where exact arithmetic gives .*$/.exec(effect)?.[0];
  const isRepeated = contrast && `${opening} `.includes(`${contrast} `);
  const closing = isRepeated ? effect.replace(contrast, ".") : effect;
  return [opening, frequency, closing].filter(Boolean).join(" ").replaceAll("….", "…");
}
