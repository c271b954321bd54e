import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { StepView, Target, Walkthrough } from "../../core/index.ts";
import { createEngine } from "../../engine/client.ts";
import type { Program } from "../../engine/messages.ts";

type Status =
  | { readonly kind: "idle" }
  | { readonly kind: "running" | "stopped"; readonly output: string }
  | { readonly kind: "failed"; readonly message: string };

interface State {
  /** As the reader has it now. */
  readonly program: Program;
  /** The last run that ended. It stays on show while the next is under way. */
  readonly run: { readonly program: Program; readonly walkthrough: Walkthrough } | undefined;
  readonly index: number;
  readonly status: Status;
}

export interface Session extends State {
  /** The step at `index`; while that is being fetched, the one shown before. */
  readonly view: StepView | undefined;
  /** The view is that of `index` in the reader's present program. */
  readonly isCurrent: boolean;
  readonly nextLoss: number | undefined;
  readonly goTo: (index: number) => void;
  /** Fetches the worker while the reader gets ready to type. */
  readonly expectEdit: () => void;
  readonly edit: (source: string) => void;
  /** Runs another program, and goes to its step `index`. */
  readonly open: (program: Program, index?: number) => void;
  readonly setInput: (input: string) => void;
  readonly setTarget: (target: Target) => void;
  readonly runNow: () => void;
  readonly stop: () => void;
  readonly reset: () => void;
}

const TYPING_PAUSE_MILLISECONDS = 250;
const DRAGGING_PAUSE_MILLISECONDS = 80;
const WINDOW_STEPS = 200;
/** A window starts a little early, so that Back does not run the program again at once. */
const STEPS_BEHIND = 50;
const IDLE: Status = { kind: "idle" };

/** A program, its latest run and the reader's place in it. Given a prepared run, it needs no worker until an edit. */
export function useSession(
  source: string,
  prepared: Walkthrough | undefined,
  start?: number,
  target: Target = "amd64",
  runsWhileTyping: boolean = false,
  input?: string,
): Session {
  const engine = useMemo(() => createEngine(), []);
  const initial = useMemo((): State => {
    const program: Program = { source, target, input };
    return { program, run: prepared && { program, walkthrough: prepared }, index: start ?? 0, status: IDLE };
  }, [source, prepared, start, target, input]);
  const [state, setState] = useState(initial);
  const typingTimer = useRef<ReturnType<typeof setTimeout>>();
  // Half-typed code has no steps, and must not lose the reader their place.
  const chosenIndex = useRef(initial.index);
  const lastView = useRef<StepView>();
  const update = (change: Partial<State>): void => setState((old) => ({ ...old, ...change }));

  async function trace(program: Program, wanted?: number): Promise<void> {
    clearTimeout(typingTimer.current);
    update({ program, status: { kind: "running", output: "" } });
    const ending = await engine.submit({ kind: "trace", program }, (output) =>
      update({ status: { kind: "running", output } }),
    );
    if (ending.kind === "failed") update({ run: undefined, status: ending });
    if (ending.kind !== "traced") return;
    const { walkthrough } = ending;
    const index = wanted === undefined ? placeIn(walkthrough, chosenIndex.current) : nearestStep(walkthrough, wanted);
    update({ run: { program, walkthrough }, index, status: IDLE });
  }

  /** A short program that works may be shown at once. Errors wait for a pause, since half-typed code is full of them. */
  async function traceTyped(edited: Program): Promise<void> {
    update({ program: edited });
    clearTimeout(typingTimer.current);
    const timer = (typingTimer.current = setTimeout(() => void trace(edited), TYPING_PAUSE_MILLISECONDS));
    if (!runsWhileTyping || stepCount === 0 || stepCount > WINDOW_STEPS) return;
    const ending = await engine.submit({ kind: "trace", program: edited });
    if (ending.kind !== "traced") return;
    const { walkthrough } = ending;
    if (walkthrough.result.outcome.kind !== "ran" || walkthrough.stepCount === 0) return;
    clearTimeout(timer);
    const shown = { run: { program: edited, walkthrough }, index: placeIn(walkthrough, chosenIndex.current) };
    setState((old) => (old.program === edited ? { ...old, ...shown, status: IDLE } : old));
  }

  async function fetchWindow({ program, walkthrough }: NonNullable<State["run"]>, index: number): Promise<void> {
    update({ status: { kind: "running", output: "" } });
    const ending = await engine.submit({
      kind: "window",
      program,
      from: Math.max(index - STEPS_BEHIND, 0),
      count: WINDOW_STEPS,
    });
    if (ending.kind === "failed") update({ index: lastView.current?.index ?? 0, status: ending });
    if (ending.kind !== "window") return;
    const reached = (ending.window.views.at(-1)?.index ?? -1) + 1;
    if (index < reached) {
      const stepCount = Math.max(walkthrough.stepCount, reached);
      update({ run: { program, walkthrough: { ...walkthrough, stepCount, window: ending.window } }, status: IDLE });
    } else {
      const message = "That step could not be reached: the run ends, or runs out of time, before it.";
      update({ index: lastView.current?.index ?? 0, status: { kind: "failed", message } });
    }
  }

  const { program, run, index, status } = state;
  const views = run?.walkthrough.window.views ?? [];
  const view = views.find((each) => each.index === index);
  const stepCount = run?.walkthrough.stepCount ?? 0;
  if (view || stepCount === 0) lastView.current = view;
  const isRunCurrent = run?.program === program;

  useEffect(() => {
    if (!prepared) void trace(initial.program, start);
    return () => {
      clearTimeout(typingTimer.current);
      engine.stop();
    };
  }, []);

  useEffect(() => {
    if (view || !isRunCurrent || stepCount === 0) return undefined;
    const timer = setTimeout(() => void fetchWindow(run, index), DRAGGING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [run, index, isRunCurrent]);

  return {
    ...state,
    view: lastView.current,
    isCurrent: isRunCurrent && (view !== undefined || stepCount === 0),
    nextLoss:
      view &&
      (views.find((each) => each.index > index && each.losses.length > 0)?.index ?? run?.walkthrough.window.nextLoss),
    goTo(to) {
      chosenIndex.current = run ? nearestStep(run.walkthrough, to) : 0;
      update({ index: chosenIndex.current, ...(run && status.kind === "failed" && { status: IDLE }) });
    },
    expectEdit() {
      if (prepared) engine.warmUp({ kind: "trace", program: initial.program });
    },
    edit(text) {
      if (text !== program.source) void traceTyped({ ...program, source: text });
    },
    open(other, wanted) {
      chosenIndex.current = wanted ?? 0;
      void trace({ ...other }, wanted);
    },
    setInput: (text) => void traceTyped({ ...program, input: text }),
    setTarget: (chosen) => void trace({ ...program, target: chosen }),
    runNow: () => void trace({ ...program }),
    stop() {
      clearTimeout(typingTimer.current);
      const output = engine.stop();
      // Stopping the search for a far step leaves the run as it was.
      update(
        isRunCurrent
          ? { index: lastView.current?.index ?? 0, status: IDLE }
          : { run: undefined, status: { kind: "stopped", output } },
      );
    },
    reset() {
      clearTimeout(typingTimer.current);
      if (status.kind === "running") engine.stop();
      chosenIndex.current = initial.index;
      setState(initial);
      if (!prepared) void trace(initial.program, start);
    },
  };
}

/** A run that was too long to count goes on past its last counted step. */
function nearestStep({ stepCount, isComplete }: Walkthrough, index: number): number {
  return Math.max(0, !isComplete && Number.isFinite(index) ? index : Math.min(index, stepCount - 1));
}

/** After an edit the reader stays at the same step, unless a refused constant is now the thing to see. */
function placeIn({ window: { views } }: Walkthrough, index: number): number {
  const refusal = views.find(({ losses }) => losses.includes("refused"));
  return refusal?.index ?? (index < views.length ? index : 0);
}
