import { useMemo } from "preact/hooks";
import type { TargetRun } from "../../../engine/messages.ts";
import { type Model, refusalIn, type Rows, rowsOf } from "./model.ts";
import { type ComputedView, useComputed } from "./use-computed.ts";

interface ModelView<Settings> extends Omit<ComputedView<Settings, unknown>, "picture"> {
  /** What the model printed on its first target, for the last settings that it accepted. */
  readonly rows: Rows;
  readonly rowsByTarget: readonly Rows[];
}

function wordsOf(input: string): string {
  return input.trim().split(/\s+/).join(" ");
}

/** Runs the model on the values of `settings`, one to a line. Nothing is fetched until they first change. */
export function useModel<Settings extends object>(model: Model, settings: Settings): ModelView<Settings> {
  const input = `${Object.values(settings).join("\n")}\n`;
  const first = useMemo(() => {
    if (wordsOf(input) !== wordsOf(model.input)) {
      throw new Error(`a figure starts with "${wordsOf(input)}", but its .stdin file holds "${wordsOf(model.input)}"`);
    }
    return model.outputs.map(rowsOf);
  }, []);

  const { picture, ...view } = useComputed<Settings, readonly Rows[]>(first, settings, async (run) => {
    const runs: TargetRun[] = [];
    for (const target of model.targets) runs.push({ target, result: await run(model.source, { input, target }) });
    const problem = refusalIn(runs);
    return problem === undefined ? { picture: runs.map(({ result }) => rowsOf(result.stdout)) } : { problem };
  });
  return { ...view, rows: picture[0], rowsByTarget: picture };
}
