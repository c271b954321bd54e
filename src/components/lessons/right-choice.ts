import { ContentError } from "./content-error.ts";
import type { Example } from "./examples.ts";

/** The choice that stands for a program which does not compile. */
export const DOES_NOT_COMPILE = "does not compile";

/** The key of the one choice that says what the example prints. */
export function rightChoice({ path, fails, results }: Example, choices: Readonly<Record<string, string>>): string {
  if (results.length > 1) throw new ContentError(path, "the output differs between targets, so it cannot be predicted");
  const answer = fails === "compile-error" ? DOES_NOT_COMPILE : results[0].output;
  const right = Object.keys(choices).filter((key) => choices[key] === answer);
  if (right.length !== 1) {
    throw new ContentError(path, `exactly one choice of its Predict must be ${JSON.stringify(answer)}`);
  }
  return right[0];
}
