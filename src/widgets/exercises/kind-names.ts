import type { Kind } from "../../learning/exercises/exercise.ts";

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  predict: "Predict the output",
  compiles: "Does it compile?",
  bits: "Set the bits",
  "number-line": "Where does it land?",
  "pick-line": "Find the line",
  code: "Write the code",
  choice: "Choose one",
};
