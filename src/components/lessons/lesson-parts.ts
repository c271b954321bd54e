import Example from "./Example.astro";
import Exercises from "./Exercises.astro";
import Predict from "./Predict.astro";
import ShortAnswer from "./ShortAnswer.astro";
import StepThrough from "./StepThrough.astro";
import Term from "./Term.astro";
import Value from "./Value.astro";

/** What a lesson's MDX may use without importing it. */
export const lessonParts: Readonly<Record<string, unknown>> = {
  Example,
  Exercises,
  Predict,
  ShortAnswer,
  StepThrough,
  Term,
  Value,
};
