import type { Runnable } from "../pipeline.ts";
import { tracedRun } from "../traced-runs.ts";
import { fraction } from "../number/fraction.ts";
import type { RunOptions } from "../result.ts";
import { NO_LOSS } from "../run/trace/losses.ts";
import type { Observer } from "../run/trace/observer.ts";
import { idealOf, NO_INPUTS } from "../run/trace/shadows.ts";
import { TraceEnded, type Watcher } from "../run/trace/tracer.ts";
import { Boxed } from "../run/values.ts";
import type { Expression } from "../syntax/tree.ts";
import { BigNumbers } from "./big-numbers.ts";
import { Comparisons, followKey } from "./comparisons.ts";
import { type Followed, suspectsOf } from "./evidence.ts";
import { followFloat } from "./floats.ts";
import { readDecimal, valueText } from "./ideal-queries.ts";
import { followInteger } from "./integers.ts";
import { Ledger } from "./ledger.ts";
import { followCall, type Surroundings } from "./library-calls.ts";
import { Printing } from "./printing.ts";
import { Remainders } from "./remainders.ts";
import { type ConstantSlip, Writing } from "./writing.ts";

export interface Analysis extends Surroundings {
  /** How many steps were analysed, when that is not all. */
  readonly cutOffAt: number | undefined;
}

const MOST_MILLISECONDS = 8000;
/** Older shadows forget their inputs, so that a long run does not keep its whole history. */
const REMEMBERED_STEPS = 4096;

/** Runs a program with a shadow beside every number. */
export function analyse(
  source: string,
  prepared: Runnable,
  options: RunOptions,
  didPanic: boolean,
  watch?: Watcher,
): Analysis {
  const { tracer, run } = tracedRun(source, prepared, options, {
    watch(index, site, losses, result, frame) {
      watch?.(index, site, losses, result, frame);
      if (index % 64 === 0 && performance.now() > deadline) throw new TraceEnded();
    },
  });
  const deadline = performance.now() + MOST_MILLISECONDS;
  const ledger = new Ledger();
  const writing = new Writing(prepared.program, source);
  const { target } = prepared.program;
  const remainders = new Remainders(ledger, writing);
  const around = {
    ledger,
    writing,
    target,
    printing: new Printing(ledger, remainders),
    bigNumbers: new BigNumbers(ledger),
    shadows: tracer.shadows,
    examined: new WeakSet(),
    split: new Set<string>(),
  };
  const comparisons = new Comparisons(around);
  const recent: (Followed | undefined)[] = [];
  const observer: Observer = {
    constant: (shadow, node) => followConstant(ledger, writing, shadow, node),
    computed(shadow: Followed) {
      const { latent }: Followed = shadow.inputs[0];
      if (shadow.type.kind === "integer") {
        followInteger(around, shadow);
        remainders.computed(shadow);
      } else {
        followFloat(ledger, shadow);
        if (latent?.incident.kind === "integer-division")
          Object.assign(shadow, { ideal: latent.meant, suspects: suspectsOf([shadow], latent.incident) });
      }
      ledger.pass(shadow);
      const old = recent[shadow.step % REMEMBERED_STEPS];
      if (old) old.inputs = old.inputs.map(withoutHistory);
      recent[shadow.step % REMEMBERED_STEPS] = shadow;
    },
    compared(site, step, operator, a, b, result) {
      const shadow = {
        value: result,
        type: a.type,
        ideal: undefined,
        operation: operator,
        site,
        step,
        inputs: [a, b],
        losses: NO_LOSS,
      };
      comparisons.follow(shadow, operator);
      remainders.compared(shadow);
    },
    examined: (value) => void (value instanceof Boxed && around.examined.add(value)),
    used(shadow) {
      followKey(ledger, shadow);
      remainders.used(shadow);
    },
    calling: (name, values) => followCall(around, name, values),
  };
  tracer.observer = observer;
  const isComplete = run();
  if (isComplete && didPanic && tracer.shadows.latest)
    ledger.confirmSuspects(tracer.shadows.latest, "The program then panics.");
  return { ...around, cutOffAt: isComplete ? undefined : tracer.stepCount };
}

/** All that the wording of a step needs of its operand. */
function withoutHistory(shadow: Followed): Followed {
  const { value, type, ideal, operation, site, step, inputs, losses } = shadow;
  return inputs.length === 0 ? shadow : { value, type, ideal, operation, site, step, inputs: NO_INPUTS, losses };
}

function followConstant(ledger: Ledger, writing: Writing, shadow: Followed, node: Expression): void {
  const slips: ConstantSlip[] = [];
  const meant = writing.meantValue(node, slips);
  // Such a constant is whole, or took its type where it was declared, from the decimal that it prints as.
  shadow.ideal ??= Number.isInteger(shadow.value) ? "same" : readDecimal(valueText(shadow));
  const ideal = idealOf(shadow);
  // Constants such as Pi are long decimals that stand for irrational numbers.
  if (ideal && ideal.denominator > 10n ** 50n && ideal.numerator > 10n ** 50n)
    shadow.ideal = { ...ideal, isRounded: true };
  if (shadow.type.kind === "float") followFloat(ledger, shadow);
  const decimal = writing.decimalLookalike(node);
  if (decimal !== undefined) {
    const message = `A leading zero makes a literal octal: ${writing.source(node)} is ${valueText(shadow)}, not ${decimal}.`;
    const suspects = [ledger.add({ kind: "octal-literal", shadow, message })];
    Object.assign(shadow, { ideal: fraction(decimal), suspects });
  }
  const slip = slips.at(0);
  if (!slip || !shadow.site) return;
  const { left, right } = slip;
  const isPower = slip.node.operator === "^";
  const incident = ledger.add({
    kind: isPower ? "xor-as-power" : "integer-division",
    shadow: { ...shadow, site: { ...shadow.site, span: slip.node } },
    message: isPower
      ? `In Go ^ is exclusive or, not a power: ${left} ^ ${right} is ${left ^ right}.`
      : `${left} and ${right} are both integers, so ${left} / ${right} drops the remainder and is ${left / right}.`,
  });
  const isScaledZero = shadow.value === 0 && node.kind === "binary" && node.operator === "*";
  if (isPower || isScaledZero || shadow.type.kind === "float")
    Object.assign(shadow, { ideal: meant, suspects: [incident] });
  else shadow.latent = { incident, meant };
}
