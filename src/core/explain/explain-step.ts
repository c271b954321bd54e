import type { Action, Operand, Step } from "../run/step.ts";
import { explainComparison } from "./comparisons.ts";
import { explainConstantArithmetic } from "./constant-arithmetic.ts";
import { explainConstantFit } from "./constant-fit.ts";
import { explainConversion } from "./conversions.ts";
import { datumText, floatsAmong, storedPictures, valuesPicture } from "./data.ts";
import { explainFloatArithmetic } from "./float-arithmetic.ts";
import { explainIntegerArithmetic } from "./integer-arithmetic.ts";
import { explainLibraryCall } from "./library-calls.ts";
import { radixLiteralIn } from "./radix.ts";
import type { Explanation, Picture, StepView } from "./view.ts";
import { listed, paragraph, shortened } from "./wording.ts";

export function explainStep(step: Step): StepView {
  const { index, span, losses, notes, variables, outputLength, action } = step;
  const explanation = explainAction(step);
  return {
    index,
    span: { start: span.start, end: span.end },
    losses,
    notes,
    variables,
    outputLength,
    subject: shortened(subjectOf(step), 48),
    isCompileTime: action.kind === "constant-operation" || action.kind === "constant-fit",
    ...explanation,
    // A number that trails off needs no full stop after its dots.
    sentence: explanation.sentence.replaceAll("….", "…"),
  };
}

function subjectOf({ action, source }: Step): string {
  if (action.kind === "assignment") return action.targets.map((target) => target.source).join(", ") || source;
  const isCall = action.kind === "enter" || action.kind === "return";
  return isCall || (action.kind === "library-call" && action.printed !== "") ? action.name : source;
}

function explainAction({ action, losses, source }: Step): Explanation {
  switch (action.kind) {
    case "constant-operation":
      return explainConstantArithmetic(action, losses);
    case "constant-fit":
      return explainConstantFit(action.operand.datum, action.type, action.result);
    case "arithmetic":
      return explainArithmetic(action, losses);
    case "conversion":
      return explainConversion(action.operand, action.result);
    case "comparison":
      return explainComparison(action);
    case "library-call":
      return explainLibraryCall(action);
    case "other-operation":
      return {
        verdict: `is ${shortened(datumText(action.result), 40)}`,
        sentence: `From ${listed(action.operands.map(({ datum }) => datumText(datum)))} comes ${datumText(action.result)}.`,
        pictures: [valuesPicture("Values", action.operands, [action.result])],
      };
    case "enter":
      return {
        verdict: "starts",
        sentence: `The program goes into ${action.name}${action.arguments.length > 0 ? `, where ${bindings(action.arguments, "is")}` : ""}.`,
        pictures: namedValues("Parameters", action.arguments),
      };
    case "return": {
      const returned = listed(action.results.map(datumText));
      return {
        verdict: `returns ${shortened(returned, 40)}`.trim(),
        sentence: `${action.name} ends${returned && ` and hands back ${returned}`}.`,
        pictures: returned ? [valuesPicture("Returned", [], action.results), ...storedPictures(action.results)] : [],
      };
    }
    case "assignment": {
      const { targets } = action;
      if (targets.length === 0)
        return { verdict: "goes round", sentence: "The loop starts another pass.", pictures: [] };
      const literal = radixLiteralIn(source, targets);
      return {
        verdict: targets.length === 1 ? `is set to ${shortened(datumText(targets[0].datum), 40)}` : "are set",
        sentence: paragraph(literal?.sentence, `Now ${bindings(targets, "holds")}.`),
        pictures: [...(literal?.pictures ?? []), ...namedValues("Assigned", targets)],
      };
    }
  }
}

function explainArithmetic(action: Extract<Action, { kind: "arithmetic" }>, losses: Step["losses"]): Explanation {
  const { operator, operands, result } = action;
  if (result.kind === "float") return explainFloatArithmetic(action, floatsAmong(operands), result, losses);
  const integers = operands.flatMap(({ source, datum }) => (datum.kind === "integer" ? [{ source, datum }] : []));
  return explainIntegerArithmetic(operator, integers, result);
}

function bindings(operands: readonly Operand[], verb: string): string {
  return listed(operands.map(({ source, datum }) => `${shortened(source, 30)} ${verb} ${datumText(datum)}`));
}

/** A lone number is shown as its bits, and anything else as a table. */
function namedValues(heading: string, operands: readonly Operand[]): Picture[] {
  const stored = storedPictures(operands.map(({ datum }) => datum));
  return stored.length > 0 || operands.length === 0 ? stored : [valuesPicture(heading, operands)];
}
