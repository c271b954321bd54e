import { isRunnable, preparing, resultOf } from "../pipeline.ts";
import type { RunOptions, RunResult } from "../result.ts";
import { ConstantSteps } from "../run/trace/constant-steps.ts";
import { positionAt } from "../syntax/source.ts";
import { ADVICE, adviceFor, lessonOfRefusal } from "./advice.ts";
import { analyse, type Analysis } from "./analyse.ts";
import type { Incident } from "./evidence.ts";
import type { Explanation, Finding, Fix } from "./explanation.ts";
import { type Rewrite, rewritesFor, rewritten } from "./rewrites.ts";
import { messageOf, paragraph } from "./wording.ts";

const MOST_NOTES = 8;
const MOST_FIXES = 3;
/** No further rewrite is tried after this long. */
const FIX_MILLISECONDS = 4000;

interface Ranked {
  readonly finding: Finding;
  readonly incident: Incident;
}

export async function explainProgram(source: string, options: RunOptions): Promise<Explanation> {
  const deadline = performance.now() + FIX_MILLISECONDS;
  const { explanation, rewrites } = await examine(source, options);
  const findings = [...explanation.findings];
  for (const [at, candidates] of rewrites.entries()) {
    for (const rewrite of candidates) {
      if (findings[at].fix || performance.now() > deadline) break;
      const fix = await tried(source, options, explanation, findings[at], rewrite);
      if (fix) findings[at] = { ...findings[at], fix };
    }
  }
  return { ...explanation, findings };
}

async function tried(
  source: string,
  { target, input }: RunOptions,
  before: Explanation,
  finding: Finding,
  rewrite: Rewrite,
): Promise<Fix | undefined> {
  const fixed = rewritten(source, rewrite);
  const { explanation: after } = await examine(fixed, { target, input });
  const causes = ({ findings }: Explanation): Finding[] => findings.filter(({ severity }) => severity === "cause");
  const line = finding.line + fixed.split("\n").length - source.split("\n").length;
  const isGone =
    causes(after).length < causes(before).length &&
    !causes(after).some((other) => other.line === line && other.kind === finding.kind);
  const [outputBefore, outputAfter] = [before.result.output, after.result.output];
  const isSound = after.result.outcome.kind === "ran" && !after.cutOff && !outputAfter.includes("%!");
  return isGone && isSound && outputAfter !== outputBefore
    ? { label: rewrite.label, source: fixed, outputBefore, outputAfter }
    : undefined;
}

async function examine(
  source: string,
  options: RunOptions,
): Promise<{ explanation: Explanation; rewrites: Rewrite[][] }> {
  const prepared = await preparing(source, options);
  const result = resultOf(source, prepared, options);
  if (!isRunnable(prepared) || result.outcome.kind === "compile-error") {
    const refusals = isRunnable(prepared) ? refusal(result, new ConstantSteps(prepared.program, source)) : [];
    return { explanation: { result, findings: refusals, printedNumbers: [] }, rewrites: [] };
  }
  const analysis = analyse(source, prepared, options, result.outcome.kind === "panic");
  const ranked = rank(source, analysis);
  const steps = analysis.cutOffAt;
  const message = `Only the first ${steps?.toLocaleString("en-US")} steps were analysed, so a note may yet be a cause, and later causes are missed.`;
  return {
    explanation: {
      result,
      findings: ranked.map(({ finding }) => finding),
      printedNumbers: analysis.printing.numbers.map(({ range, step, isOff }) => ({ range, step, isOff })),
      ...(steps !== undefined && { cutOff: { steps, message } }),
    },
    rewrites: ranked
      .filter(({ finding }) => finding.severity === "cause")
      .slice(0, MOST_FIXES)
      .map(({ incident }) => rewritesFor(incident, analysis)),
  };
}

function refusal({ outcome }: RunResult, constants: ConstantSteps): Finding[] {
  const steps = constants.untilRefused();
  const refused = steps.at(-1)?.span;
  const error =
    refused &&
    outcome.kind === "compile-error" &&
    outcome.errors.find(({ span }) => span.start <= refused.end && span.end >= refused.start);
  if (!error) return [];
  const { span, line, column } = error;
  const [lesson, suggestion] = ADVICE["refused-constant"];
  const message = error.explanation ?? error.message;
  return [
    {
      line,
      column,
      kind: "refused-constant",
      severity: "cause",
      message,
      lesson: lessonOfRefusal(steps[steps.length - 1].action) ?? lesson,
      suggestion,
      span,
      step: steps.length - 1,
      count: 1,
      passes: 1,
    },
  ];
}

/** Causes come first, and among them what changed a value outright, in the order in which it happened. */
function rank(source: string, { ledger, examined }: Analysis): Ranked[] {
  const weight = ({ isCause, incident }: (typeof all)[number]): number =>
    (isCause ? 0 : 2) + (incident.kind === "rounding" ? 1 : 0);
  const all = [...ledger.places.values()].flatMap((place) =>
    [...place.entries.values()].map((entry) => {
      const isKnown = entry.incident.isExcused?.() === true || examined.has(entry.incident.shadow);
      return { ...entry, place, isKnown, isCause: entry.isSeen && !isKnown };
    }),
  );
  const sorted = all
    .filter(({ isKnown, count, isSeen }) => !isKnown && (isSeen || count > 0))
    .sort(
      (a, b) =>
        weight(a) - weight(b) || (a.isCause ? 0 : b.count - a.count) || a.incident.shadow.step - b.incident.shadow.step,
    );
  const shown = new Set<unknown>();
  let notes = 0;
  return sorted
    .filter(({ place, isCause }) => !shown.has(place) && shown.add(place) && (isCause || notes++ < MOST_NOTES))
    .map(({ incident, place, isCause, effect, count: counted }): Ranked => {
      const { kind, shadow } = incident;
      const [count, passes] = [Math.max(counted, 1), Math.max(place.passes, counted, 1)];
      const often =
        passes > 1 && `This happened on ${count.toLocaleString("en-US")} of ${passes.toLocaleString("en-US")} passes.`;
      const [link, suggestion] = adviceFor(incident, count);
      const [lesson, section] = link.split("#");
      const finding: Finding = {
        ...positionAt(source, place.span.start),
        kind,
        severity: isCause ? "cause" : "note",
        message: paragraph(messageOf(incident), often || undefined, isCause ? effect : undefined),
        lesson,
        ...(section && { section }),
        suggestion,
        span: { start: place.span.start, end: place.span.end },
        step: shadow.step,
        count,
        passes,
        ...(place.series.length > 2 && { series: place.series }),
      };
      return { finding, incident };
    });
}
