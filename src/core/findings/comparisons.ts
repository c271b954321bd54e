import { ORDERINGS } from "../run/operations.ts";
import { idealOf } from "../run/trace/shadows.ts";
import type { ComparisonOperator } from "../syntax/tree.ts";
import { type Followed, hasAncestor, suspectsOf } from "./evidence.ts";
import { idealText, isRight, isShort, order, readDecimal, valueText } from "./ideal-queries.ts";
import type { Ledger } from "./ledger.ts";
import type { Surroundings } from "./library-calls.ts";

/** A comparison that first flips after this many passes is the end of a convergence. */
const SETTLING_PASSES = 3;
const WRITTEN_DIGITS = 15;
const REMEMBERED_SIGNS = 4;

/** Judges whether comparisons came out as they would have with exact arithmetic. */
export class Comparisons {
  private readonly around: Surroundings;
  /** The last few integers that were compared with zero. */
  private signsTested: readonly unknown[] = [];

  constructor(around: Surroundings) {
    this.around = around;
  }

  /** The shadow's value is the outcome, and its inputs are the two sides. */
  follow(shadow: Followed, operator: ComparisonOperator): void {
    const { ledger, writing, examined } = this.around;
    const [a, b]: readonly Followed[] = shadow.inputs;
    if (a.ideal === "same" && b.ideal === "same") {
      if (b.value === 0) this.signsTested = [a.value, ...this.signsTested.slice(0, REMEMBERED_SIGNS - 1)];
      return;
    }
    const passes = ++ledger.placeOf(shadow).passes;
    const onPaper = order(idealOf(a), idealOf(b));
    if (onPaper !== undefined && ORDERINGS[operator](onPaper, 0) === shadow.value) return;

    const outcome = `${valueText(a)} ${operator} ${valueText(b)}`;
    const effect = `That makes ${outcome} ${shadow.value === true}.`;
    const suspects = suspectsOf([a, b]);
    const blatant = [a, b].find(({ blame }) => blame?.isBlatant)?.blame?.incident;
    const mayBeTested = suspects !== undefined || blatant?.kind === "integer-too-big";
    if (mayBeTested && this.isTest(a, b) && !writing.isPrinted(shadow.site?.span)) return;
    for (const incident of suspects ?? []) if (!examined.has(incident.shadow)) ledger.confirm(incident, effect);
    if (suspects || onPaper === undefined) return;

    const areWritten = [a, b].every((side) => isShort(idealOf(side), WRITTEN_DIGITS));
    const isSettling = passes > SETTLING_PASSES && !(onPaper === 0 && areWritten);
    if (blatant && !isSettling) return ledger.confirm(blatant, effect);
    const sides =
      onPaper === 0 ? `both sides are ${idealText(a)}` : `the sides are ${idealText(a)} and ${idealText(b)}`;
    const message = `${outcome} is ${shadow.value === true}. With exact arithmetic ${sides}, and it would be ${shadow.value !== true}.`;
    const isDrift = passes > 1 && [a, b].some((side) => hasAncestor(side, 1, ({ site }) => site === side.site));
    const incident = ledger.add({ kind: "comparison", shadow, message, lesson: isDrift ? "loop-drift" : undefined });
    // Two long numbers that round to one float are as equal as floats can be.
    const isAsEqual = a.value === b.value && !areWritten;
    if (!isSettling && !isAsEqual && !a.isResidual && !b.isResidual) ledger.confirm(incident);
  }

  /** A program tests for overflow or loss by comparing a result, or its sign, with those of its operands. */
  private isTest(a: Followed, b: Followed): boolean {
    const isMadeFrom = (made: Followed, from: Followed): boolean =>
      (from.operation !== "constant" || from.value !== 0) && hasAncestor(made, 2, ({ value }) => value === from.value);
    const followsSigns =
      b.value === 0 && a.inputs.length === 2 && a.inputs.every(({ value }) => this.signsTested.includes(value));
    return a === b || followsSigns || isMadeFrom(a, b) || isMadeFrom(b, a);
  }
}

/** For an index, a key or a loop's length. A map compares a float key just as `==` does. */
export function followKey(ledger: Ledger, key: Followed): void {
  // A small unsigned index that steps past its end is a ring.
  const isRing = key.type.kind === "integer" && !key.type.signed && key.type.bits <= 16;
  if (isRing && key.suspects?.every(({ shadow }) => shadow.operation === "+" && shadow.inputs[1].value === 1)) return;
  // A change of sign that passed as deliberate is not, if it leaves a negative index or length.
  if (!key.suspects && Number(key.value) < 0 && key.operation === "convert" && key.losses.includes("wrapped"))
    return ledger.confirm(ledger.add({ kind: "sign-change", shadow: key }));
  if (key.type.kind !== "float" || key.suspects) return ledger.confirmSuspects(key);
  const ideal = idealOf(key);
  if (
    !ideal ||
    isRight(key) ||
    !isShort(ideal, WRITTEN_DIGITS) ||
    isShort(readDecimal(valueText(key)), key.type.bits === 32 ? 6 : WRITTEN_DIGITS)
  )
    return;
  const message = `This map key is ${valueText(key)}, which is another key than the ${idealText(key)} that exact arithmetic gives.`;
  ledger.confirm(ledger.add({ kind: "comparison", shadow: key, message }));
}
