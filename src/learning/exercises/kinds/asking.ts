import type { Dice } from "../../seeded.ts";
import type { Common } from "../question.ts";
import type { Runner } from "../running.ts";

/** What turning a variant into a question takes. */
export interface Asking {
  readonly common: Omit<Common, "key">;
  readonly dice: Dice;
  readonly run: Runner;
}
