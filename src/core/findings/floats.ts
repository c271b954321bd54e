import { nearestNumber } from "../number/native-float.ts";
import { idealOf } from "../run/trace/shadows.ts";
import { type Blame, type Followed, type Incident, suspectsOf } from "./evidence.ts";
import type { FindingKind } from "./explanation.ts";
import { isRight, isShort } from "./ideal-queries.ts";
import { errorOf, type Ledger } from "./ledger.ts";

const HALF_ULP = { 32: 2 ** -24, 64: 2 ** -53 };
/** A difference this much smaller than its operands has lost a good part of its digits. */
const CANCELLATION = { 32: 1e-3, 64: 1e-6 };
const WRITTEN_DIGITS = 7;
const KEEPS_SIZE = /^([+-]|negate|convert|math\.Abs)$/;
const SPECIAL_KINDS: readonly FindingKind[] = ["nan", "infinity", "negative-zero"];

/** Works out what a float's error is owed to. Its ideal is already set. */
export function followFloat(ledger: Ledger, shadow: Followed): void {
  const inputs: readonly Followed[] = shadow.inputs;
  const value = Number(shadow.value);
  shadow.isResidual =
    shadow.operation === "math.Abs" ? inputs[0].operation === "-" : inputs.some((input) => input.isResidual);
  shadow.suspects = suspectsOf(inputs);
  if (Number.isFinite(value) && !Object.is(value, -0)) {
    const left = shadow.suspects?.filter(({ kind }) => !SPECIAL_KINDS.includes(kind));
    shadow.suspects = left?.length && !isRight(shadow) ? left : undefined;
  } else followSpecial(ledger, shadow, value);
  if (Number.isFinite(value)) shadow.blame = blameOf(ledger, shadow, value);
}

function followSpecial(ledger: Ledger, shadow: Followed, value: number): void {
  const inputs: readonly Followed[] = shadow.inputs;
  const kind = Number.isNaN(value) ? "nan" : value === 0 ? "negative-zero" : "infinity";
  const isInherited = inputs.some((input) =>
    kind === "infinity" ? !Number.isFinite(Number(input.value)) : Object.is(Number(input.value), value),
  );
  if (isInherited || /^math\.(Inf|NaN|Copysign|Float\d+frombits)$|^strconv/.test(shadow.operation)) return;
  // Where exact arithmetic has an answer, an earlier loss has led the operand astray.
  const earlier = inputs.find(({ blame }) => blame && /underflow|cancellation|absorption/.test(blame.incident.kind));
  const cause = earlier?.blame?.incident ?? (kind === "nan" ? signLoss(ledger, shadow) : undefined);
  if (cause && shadow.ideal && value !== 0) shadow.suspects = suspectsOf([shadow], cause);
  shadow.suspects = suspectsOf([shadow], ledger.add({ kind, shadow }));
}

/** A difference that is zero on paper and has come out below zero, where a root or logarithm cannot take it. */
function signLoss(ledger: Ledger, { inputs, ideal }: Followed): Incident | undefined {
  const difference = (inputs as readonly Followed[]).find(({ value }) => Number(value) < 0)?.blame?.incident.shadow;
  return ideal && difference?.operation === "-" ? ledger.add({ kind: "cancellation", shadow: difference }) : undefined;
}

/** The input's blame, weighed by how much of its error reaches the result. */
function inherited({ operation, inputs }: Followed, value: number): Blame | undefined {
  const keepsSize = KEEPS_SIZE.test(operation);
  let most: Blame | undefined;
  for (const { blame, value: given } of inputs as readonly Followed[]) {
    if (!blame) continue;
    const weight = keepsSize || Number(given) === 0 ? blame.weight : Math.abs((blame.weight / Number(given)) * value);
    const isBlatant = blame.isBlatant && (keepsSize || Number(given) === 0);
    if (!most || (isBlatant === most.isBlatant ? weight > most.weight : isBlatant))
      most = { incident: blame.incident, weight, isBlatant };
  }
  return most;
}

function ownLoss(shadow: Followed, value: number): { kind: FindingKind; isBlatant: boolean } | undefined {
  const { losses, operation, inputs } = shadow;
  const [first]: readonly (Followed | undefined)[] = inputs;
  if (losses.includes("underflowed")) return { kind: "underflow", isBlatant: value === 0 };
  if (losses.includes("absorbed")) {
    const lost = inputs.find((input) => Math.abs(Number(input.value)) !== Math.abs(value));
    const ideal = idealOf(lost);
    return { kind: "absorption", isBlatant: ideal?.numerator !== 0n && isShort(ideal, WRITTEN_DIGITS) };
  }
  if (losses.includes("fused")) return { kind: "machine-dependent", isBlatant: false };
  if (!losses.includes("rounded")) return undefined;
  if (operation === "convert" && first?.type.kind === "float") return { kind: "narrowing", isBlatant: false };
  const isGiven = operation === "convert" || inputs.length === 0;
  const ideal = idealOf(shadow);
  const isWhole = isGiven && ideal?.denominator === 1n && !first?.isBits && !isShort(ideal, 6);
  return { kind: isWhole ? "integer-too-big" : "rounding", isBlatant: isWhole };
}

function blameOf(ledger: Ledger, shadow: Followed, value: number): Blame | undefined {
  const { operation, inputs, type } = shadow;
  const bits = type.bits === 32 ? 32 : 64;
  const before = inherited(shadow, value);
  const loss = ownLoss(shadow, value);
  const incident: Incident | undefined = loss && ledger.add({ kind: loss.kind, shadow });
  if (before?.isBlatant) return before;

  const isSum = operation === "+" || operation === "-";
  const size = isSum ? Math.max(Math.abs(Number(inputs[0].value)), Math.abs(Number(inputs[1].value))) : 0;
  if (before && Math.abs(value) < size * CANCELLATION[bits] && !isRight(shadow)) {
    // The digits were lost when the operand was narrowed, and the sum only uncovers that.
    if (before.incident.kind === "narrowing") return before;
    const ideal = idealOf(shadow);
    // A sum that is zero on paper has no digits to lose: what is left is plain rounding.
    const kind = ideal && nearestNumber(ideal) === 0 ? "rounding" : "cancellation";
    return { incident: ledger.add({ kind, shadow }), weight: 4 * before.weight, isBlatant: false };
  }
  // A literal's own rounding surprises nobody until something is done with it.
  const isFromLiteral = before?.incident.kind === "rounding" && before.incident.shadow.inputs.length === 0;
  if (!loss || !incident)
    return before && isFromLiteral ? { ...before, incident: { kind: "rounding", shadow } } : before;
  const weight = inputs.length === 0 ? Math.abs(errorOf(shadow) ?? 0) : Math.abs(value) * HALF_ULP[bits];
  const isRepeat = before?.incident.shadow.site === shadow.site;
  if (before && isRepeat && loss.kind === "rounding")
    return {
      ...before,
      incident: before.incident.kind === "rounding" ? incident : before.incident,
      weight: before.weight + weight,
    };
  if (before && before.weight > weight && !isFromLiteral && !isRepeat && !loss.isBlatant) return before;
  return { incident, weight: weight + (before?.weight ?? 0), isBlatant: loss.isBlatant };
}
