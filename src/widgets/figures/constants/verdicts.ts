import type { Target } from "../../../core/index.ts";
import { refusalIn } from "../parts/model.ts";
import type { Computed, RunGo } from "../parts/use-computed.ts";

/** What a line of Go printed, or the compiler's reason for refusing it. */
export interface Verdict {
  readonly isAccepted: boolean;
  readonly text: string;
}

interface Trial {
  /** One line of declarations for the others to use. An error here spoils the whole trial. */
  readonly prelude?: string;
  /** Statements that each print one line. */
  readonly lines: readonly string[];
  readonly target?: Target;
}

/** One refused line stops the whole program, so it is compiled again without those that were. */
export async function verdictsOn(run: RunGo, trial: Trial): Promise<Computed<readonly Verdict[]>> {
  const { prelude = "", lines, target = "amd64" } = trial;
  const refusals = new Map<number, string>();
  for (;;) {
    const blocks = lines.map((line, index) => (refusals.has(index) ? "{}" : `{ ${line} }`));
    const result = await run([prelude, ...blocks].join("\n"), { target });
    if (result.outcome.kind !== "compile-error") {
      const problem = refusalIn([{ target, result }]);
      if (problem !== undefined) return { problem };
      const printed = result.stdout.split("\n");
      const picture = lines.map((_, index) => ({
        isAccepted: !refusals.has(index),
        text: refusals.get(index) ?? printed.shift() ?? "",
      }));
      return { picture };
    }
    const errors = result.outcome.errors.map(({ line, message }) => ({ index: line - 2, message }));
    const stray = errors.find(({ index }) => !(index in lines) || refusals.has(index));
    if (stray) return { problem: `Go says: ${stray.message}` };
    for (const { index, message } of errors.toReversed()) refusals.set(index, message);
  }
}
