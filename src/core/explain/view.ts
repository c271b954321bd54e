import type { Explanation } from "../picture.ts";
import type { Step } from "../run/step.ts";

export type * from "../picture.ts";

export interface StepView
  extends Explanation, Pick<Step, "index" | "span" | "losses" | "notes" | "variables" | "outputLength"> {
  /** The code that the title is about, shortened. */
  readonly subject: string;
  readonly isCompileTime: boolean;
}
