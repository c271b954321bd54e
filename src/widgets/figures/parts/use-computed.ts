import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { RunResult, Target } from "../../../core/index.ts";
import { createEngine } from "../../../engine/client.ts";

/** `runProgram` at build time, and the worker in the browser. */
export type RunGo = (
  source: string,
  options: { readonly input?: string; readonly target?: Target },
) => Promise<RunResult>;

export type Computed<Picture> = { readonly picture: Picture } | { readonly problem: string };

export type ModelStatus =
  | { readonly kind: "ready" | "busy" | "refused" }
  | { readonly kind: "failed"; readonly message: string; readonly retry: () => void };

export interface ComputedView<Settings, Picture> {
  /** For the last settings that were accepted. */
  readonly picture: Picture;
  /** The settings that the picture belongs to. They trail the controls, so a caption should quote these. */
  readonly shown: Settings;
  /** Why the settings were refused. */
  readonly problem: string | undefined;
  readonly status: ModelStatus;
}

interface State<Settings, Picture> {
  readonly shown: Settings;
  readonly picture: Picture;
  /** The last settings to have been answered, in whatever way. */
  readonly answered: string | undefined;
  readonly problem?: string;
  readonly failure?: string;
}

/** Keeps a picture in step with its settings, by running Go in the worker. Nothing is fetched until they first change. */
export function useComputed<Settings, Picture>(
  first: Picture,
  settings: Settings,
  compute: (run: RunGo) => Promise<Computed<Picture>>,
): ComputedView<Settings, Picture> {
  const key = JSON.stringify(settings);
  const [state, setState] = useState<State<Settings, Picture>>({ shown: settings, picture: first, answered: key });
  const { shown, picture, answered, problem, failure } = state;
  const engine = useMemo(() => createEngine(), []);
  const isRunning = useRef(false);

  const run: RunGo = async (source, { input, target = "amd64" }) => {
    const ending = await engine.submit({ kind: "run", source, input, targets: [target] });
    if (ending.kind !== "run") throw new Error(ending.kind === "failed" ? ending.message : "The run was stopped.");
    return ending.runs[0].result;
  };

  async function next(): Promise<State<Settings, Picture>> {
    try {
      const computed = await compute(run);
      if ("problem" in computed) return { shown, picture, answered: key, problem: computed.problem };
      return { shown: settings, picture: computed.picture, answered: key };
    } catch (error) {
      return { shown, picture, answered: key, failure: error instanceof Error ? error.message : String(error) };
    }
  }

  // One computation at a time: the settings that a drag passes through meanwhile are skipped.
  useEffect(() => {
    if (key === answered || isRunning.current) return;
    isRunning.current = true;
    void next().then((answer) => {
      isRunning.current = false;
      setState(answer);
    });
  }, [key, state]);
  useEffect(() => () => void engine.stop(), []);

  let status: ModelStatus = { kind: problem === undefined ? "ready" : "refused" };
  if (key !== answered) status = { kind: "busy" };
  else if (failure !== undefined) {
    status = { kind: "failed", message: failure, retry: () => setState({ shown, picture, answered: undefined }) };
  }
  return { picture, shown, problem, status };
}
