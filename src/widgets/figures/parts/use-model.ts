import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Ending, Engine } from "../../../engine/client.ts";
import { type Model, refusalIn, type Rows, rowsOf } from "./model.ts";

export type ModelStatus =
  | { readonly kind: "ready" | "busy" | "refused" }
  | { readonly kind: "failed"; readonly message: string; readonly retry: () => void };

interface ModelView<Settings> {
  /** What the model printed on its first target, for the last settings that it accepted. */
  readonly rows: Rows;
  readonly rowsByTarget: readonly Rows[];
  /** The settings that the rows belong to. They trail the controls, so a caption should quote these. */
  readonly shown: Settings;
  /** Why the model refused the settings. */
  readonly problem: string | undefined;
  readonly status: ModelStatus;
}

interface State<Settings> {
  readonly shown: Settings;
  readonly outputs: readonly string[];
  /** The last input to have been answered, in whatever way. */
  readonly answered: string | undefined;
  readonly problem?: string;
  readonly failure?: string;
}

const NOT_LOADED = "The part of the site that runs Go could not be loaded. Check your connection, or reload the page.";

function wordsOf(input: string): string {
  return input.trim().split(/\s+/).join(" ");
}

/** Runs the model on the values of `settings`, one to a line. Nothing is fetched until they first change. */
export function useModel<Settings extends object>(model: Model, settings: Settings): ModelView<Settings> {
  const input = `${Object.values(settings).join("\n")}\n`;
  const [state, setState] = useState((): State<Settings> => {
    if (wordsOf(input) !== wordsOf(model.input)) {
      throw new Error(`a figure starts with "${wordsOf(input)}", but its .stdin file holds "${wordsOf(model.input)}"`);
    }
    return { shown: settings, outputs: model.outputs, answered: input };
  });
  const engine = useRef<Engine>();
  const isRunning = useRef(false);

  async function submit(): Promise<Ending> {
    try {
      engine.current ??= (await import("../../../engine/client.ts")).createEngine();
    } catch {
      return { kind: "failed", message: NOT_LOADED };
    }
    return engine.current.submit({ kind: "run", source: model.source, input, targets: model.targets });
  }

  async function run(): Promise<void> {
    isRunning.current = true;
    const ending = await submit();
    isRunning.current = false;
    const { shown, outputs } = state;
    if (ending.kind === "failed") setState({ shown, outputs, answered: input, failure: ending.message });
    if (ending.kind !== "run") return;
    const problem = refusalIn(ending.runs);
    if (problem !== undefined) setState({ shown, outputs, answered: input, problem });
    else setState({ shown: settings, outputs: ending.runs.map(({ result }) => result.stdout), answered: input });
  }

  // One run at a time: the settings that a drag passes through meanwhile are skipped.
  useEffect(() => {
    if (input !== state.answered && !isRunning.current) void run();
  }, [input, state]);
  useEffect(() => () => void engine.current?.stop(), []);

  const { shown, outputs, answered, problem, failure } = state;
  const rowsByTarget = useMemo(() => outputs.map(rowsOf), [outputs]);
  let status: ModelStatus = { kind: problem === undefined ? "ready" : "refused" };
  if (input !== answered) status = { kind: "busy" };
  else if (failure !== undefined) {
    status = { kind: "failed", message: failure, retry: () => setState({ shown, outputs, answered: undefined }) };
  }
  return { rows: rowsByTarget[0], rowsByTarget, shown, problem, status };
}
