import { explainProgram } from "../../../core/index.ts";
import type { PickLineExercise } from "../exercise.ts";
import { ExerciseError } from "../exercise-error.ts";
import type { PickLineQuestion } from "../question.ts";
import { transcriptOf } from "../running.ts";
import type { Asking } from "./asking.ts";

export async function askPickLine(
  { code, slips = [] }: PickLineExercise,
  { common, run }: Asking,
): Promise<PickLineQuestion> {
  const ran = await run(code, common.target);
  const { findings } = await explainProgram(code, { target: common.target });
  const causes = findings.filter(({ severity }) => severity === "cause");
  if (causes.length === 0) throw new ExerciseError(`the core finds no line at fault; make the damage show in\n${code}`);
  const [{ line, message }] = causes;
  const output = transcriptOf(ran);
  return { ...common, kind: "pick-line", code, output, finding: message, key: String(line), slips };
}
