import { isRunnable, preparing, type Runnable } from "./pipeline.ts";
import type { Parting, RunOptions, StepQuery, StepSearch } from "./result.ts";
import { floatOfBits } from "./run/float-bits.ts";
import { formatFloat } from "./number/float-text.ts";
import type { Datum, Loss, Step } from "./run/step.ts";
import { type Site, TraceEnded, type Watcher } from "./run/trace/tracer.ts";
import { Complex, type Value } from "./run/values.ts";
import { contains, nodesIn } from "./syntax/nodes.ts";
import { lineBreakOf, positionAt, type Span } from "./syntax/source.ts";
import type { Target } from "./target.ts";
import { preparingToStep, tracedRun } from "./traced-runs.ts";

type Test = (index: number, site: Site, losses: readonly Loss[], depth: number) => boolean;

const SIMPLE_STATEMENTS = ["expression", "assignment", "update", "variable", "constant", "return", "defer"];
/** Two runs are compared within the time that one trace gets. */
const PARTING_MILLISECONDS = 8000;

export async function findStep(source: string, query: StepQuery, options: RunOptions): Promise<StepSearch> {
  const prepared = await preparingToStep(source, options);
  if (!isRunnable(prepared)) return { isComplete: true };
  const isBackward = query.kind === "previous-loss";
  const matches = testFor(source, prepared, query);
  let found: number | undefined;
  let isAnswered = false;
  const { run, depth } = tracedRun(source, prepared, options, {
    watch(index, site, losses) {
      if (matches(index, site, losses, depth())) found = index;
      isAnswered = isBackward ? index >= query.from : found !== undefined;
      if (isAnswered) throw new TraceEnded();
    },
  });
  const isComplete = run() || isAnswered;
  return { ...(found !== undefined && { index: found }), isComplete };
}

function testFor(source: string, prepared: Runnable, query: StepQuery): Test {
  const { from } = query;
  switch (query.kind) {
    case "next-loss":
      return (index, _site, losses) => index > from && losses.length > 0;
    case "previous-loss":
      return (index, _site, losses) => index < from && losses.length > 0;
    case "line": {
      const lines = source.split(lineBreakOf(source));
      const start = lines.slice(0, Math.max(query.line - 1, 0)).reduce((sum, { length }) => sum + length + 1, 0);
      const end = start + (lines[query.line - 1]?.length ?? 0);
      const isOnLine = (span: Span | undefined): boolean =>
        span !== undefined && span.start >= start && span.start < end;
      return (index, site) => index > from && (isOnLine(site.span) || isOnLine(site.calledFrom?.()));
    }
    case "over":
      return leavesStatement(prepared, from);
  }
}

function leavesStatement({ program }: Runnable, from: number): Test {
  const passed = new Set<Site>();
  let current: { span: Span; depth: number } | undefined;
  return (index, site, _losses, depth) => {
    if (index < from) return false;
    if (index === from) current = { span: statementAround(program.file, site.span), depth };
    if (!current || depth < current.depth) return true;
    if (depth > current.depth) return false;
    // A site comes round again only in the next pass of a loop.
    if (passed.has(site) || !contains(current.span, site.span)) return true;
    passed.add(site);
    return false;
  };
}

/** The innermost simple statement, or the condition or tag, that a step is part of. */
function statementAround(file: object, span: Span): Span {
  const around = nodesIn(file).filter((node) => contains(node, span));
  const inner = around.slice(around.findLastIndex(({ kind }) => kind === "block") + 1);
  const isCompound = (kind: string): boolean => /^(if|for|range|switch|type-switch|labeled|function)$/.test(kind);
  return (
    inner.findLast(({ kind }) => SIMPLE_STATEMENTS.includes(kind)) ??
    inner.find(({ kind }) => !isCompound(kind)) ??
    span
  );
}

const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const HASH_MULTIPLIER = 0x01000193;
const MOST_HASHED_CHARACTERS = 4096;

function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, HASH_MULTIPLIER);
  return product ^ (product >>> 15);
}

/** Ten million results of one run have to be kept for the other, so each is kept as 32 bits. */
function hashed(hash: number, value: Value, isPart: boolean = false): number {
  if (typeof value === "number" || typeof value === "boolean") {
    scratch.setFloat64(0, Number(value));
    return mixed(mixed(hash, scratch.getInt32(0)), scratch.getInt32(4));
  }
  if (value instanceof Complex) return hashed(hashed(hash, value.real), value.imaginary);
  if (Array.isArray(value))
    return isPart ? hash : value.slice(0, 4).reduce<number>((sum, part) => hashed(sum, part, true), hash);
  const text = typeof value === "string" || typeof value === "bigint" ? String(value) : "";
  let sum = hash;
  for (let at = Math.max(text.length - MOST_HASHED_CHARACTERS, 0); at < text.length; at++)
    sum = mixed(sum, text.charCodeAt(at));
  return sum;
}

export async function findParting(
  source: string,
  targets: readonly [Target, Target],
  options: RunOptions,
): Promise<Parting> {
  const [first, second] = await Promise.all(targets.map((target) => preparing(source, { target })));
  if (!isRunnable(first) || !isRunnable(second)) return { isComplete: true };
  const programs = [first, second];
  const runOn = (side: number, watch: Watcher, from?: number): ReturnType<typeof tracedRun> => {
    const window = from === undefined ? undefined : { from, count: 1 };
    return tracedRun(
      source,
      programs[side],
      { ...options, target: targets[side] },
      { watch, window },
      PARTING_MILLISECONDS,
    );
  };

  // Compile-time steps are left out, since a constant may take a step on one target only.
  let hashes = new Int32Array(1024);
  let count = 0;
  const constantSteps: number[] = [];
  const isFirstWhole = runOn(0, (index, { span }, _losses, result) => {
    if (result === undefined) return void constantSteps.push(index);
    if (count === hashes.length) {
      const longer = new Int32Array(2 * count);
      longer.set(hashes);
      hashes = longer;
    }
    hashes[count++] = hashed(mixed(span.start, span.end), result);
  }).run();

  let agreed = 0;
  let parted: number | undefined;
  const isSecondWhole = runOn(1, (index, { span }, _losses, result) => {
    if (result === undefined) return;
    if (agreed < count && hashes[agreed] === hashed(mixed(span.start, span.end), result)) return void agreed++;
    if (agreed < count) parted = index;
    throw new TraceEnded();
  }).run();
  if (parted === undefined) return { isComplete: isFirstWhole && isSecondWhole };

  const steps = [
    constantSteps.reduce((index, skipped) => (skipped <= index ? index + 1 : index), agreed),
    parted,
  ] as const;
  const [one, other] = steps.map((wanted, side): Step | undefined => {
    const { tracer, run } = runOn(
      side,
      (index) => {
        if (index === wanted) throw new TraceEnded();
      },
      wanted,
    );
    run();
    return tracer.steps.at(0);
  });
  if (!one || !other) return { isComplete: false };
  const { line } = positionAt(source, one.span.start);
  return { at: { steps, span: one.span, line, values: [resultText(one), resultText(other)] }, isComplete: true };
}

function datumText(datum: Datum): string {
  if (datum.kind === "integer") return String(datum.value);
  if (datum.kind !== "float") return datum.text;
  return formatFloat(Number(floatOfBits(datum.bits, datum.type.bits)), "g", -1, datum.type.bits);
}

function resultText({ action }: Step): string {
  switch (action.kind) {
    case "comparison":
      return String(action.result);
    case "library-call":
      return action.printed.trimEnd() || action.results.map(datumText).join(", ");
    case "return":
      return action.results.map(datumText).join(", ");
    case "enter":
      return action.arguments.map(({ datum }) => datumText(datum)).join(", ");
    case "assignment":
      return action.targets.map(({ datum }) => datumText(datum)).join(", ");
    default:
      return action.result ? datumText(action.result) : "";
  }
}
