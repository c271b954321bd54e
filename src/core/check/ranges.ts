import type { Range } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { assignTo, initialize, reportNothingNew } from "./assignments.ts";
import { whyNoCommonShape } from "./calls.ts";
import { type Context, withPostponed } from "./context.ts";
import { checkValue } from "./expressions.ts";
import { identical } from "./identity.ts";
import { declareLocal, newVariable } from "./names.ts";
import { type Operand, valueOperand } from "./operand.ts";
import { counted, report, words } from "./problems.ts";
import { checkStatements } from "./statements.ts";
import { belongsTo, categoryOf, defaultType, isInvalid, throughArrayPointer } from "./type-classes.ts";
import { commonShape } from "./type-sets.ts";
import { basic, type Signature, type Type } from "./types.ts";
import { runeType } from "./universe.ts";
import { settle } from "./untyped.ts";

/** https://go.dev/ref/spec#For_range */
export function checkRange(context: Context, statement: Range): void {
  const { state } = context;
  const { targets, defines } = statement;
  const callsBefore = state.callCount;
  // A function literal's body is checked here, before the loop's variables can hide anything from it.
  const [operand, hasCall] = withPostponed(
    context,
    () => [checkValue(context, statement.operand), state.callCount > callsBefore] as const,
  );
  const facts = state.facts.get(statement.operand);
  if (facts && targets.length < 2 && !hasCall && throughArrayPointer(facts.type).kind === "array") {
    facts.isUnevaluated = true;
  }
  const values = operand ? iterationValues(context, statement, operand) : [];
  const isCounting = operand && categoryOf(operand.type) === "integer";
  const purpose = isCounting ? "range clause" : "assignment";
  if (targets.length === 0 && isCounting) assign(context, operand, undefined, purpose);

  if (defines) {
    const variables = targets.slice(0, 2).map((target, index) => {
      if (target.kind !== "identifier") {
        report(
          context,
          target,
          words`invalid syntax tree: cannot declare ${target}`,
          ":= takes variable names. To store anywhere else, use =.",
        );
      }
      const variable = newVariable(context, target.kind === "identifier" ? target : undefined);
      initialize(context, variable, values.at(index), purpose);
      if (isInvalid(variable.type)) state.used.add(variable);
      return variable;
    });
    const named = variables.filter(({ name }) => name !== "" && name !== "_");
    if (named.length === 0) reportNothingNew(context, statement.start, statement.operand.end);
    for (const variable of named) declareLocal(context, variable);
  } else {
    values.forEach((value, index) => {
      const stored = !isInvalid(value.type) && assignTo(context, targets[index], value, purpose);
      if (isCounting && stored && categoryOf(stored.type) !== "integer") {
        report(
          context,
          targets[index],
          words`cannot use iteration variable of type ${stored.type}`,
          "range counts in integers.",
        );
      }
    });
  }
  checkStatements(context, [statement.body]);
}

/** One for each target that can have one. */
function iterationValues(context: Context, { targets }: Range, operand: Operand): Operand[] {
  const types = iterationTypes(operand.type);
  if (typeof types === "string") {
    const explanation = "range takes an integer, a string, an array, a slice, a map or an iterator function.";
    report(context, operand, words`cannot range over ${operand}${types && `: ${types}`}`, explanation);
    return [];
  }
  const extra = targets.at(types.length);
  if (extra) {
    const message =
      types.length === 2
        ? "range clause permits at most two iteration variables"
        : words`range over ${operand} permits ${types.length === 0 ? "no iteration variables" : "only one iteration variable"}`;
    report(context, extra, message, `This range gives ${counted(types.length, "value")} each time round.`);
  }
  if (categoryOf(operand.type) === "integer") return targets.length > 0 ? [operand] : [];
  settle(context, operand.node, defaultType(operand.type));
  return types.slice(0, targets.length).map((type, index) => valueOperand(targets[index], type));
}

/** A string says why there are none. */
function iterationTypes(type: Type): Type[] | string {
  const common = commonShape(type);
  if (!common) return whyNoCommonShape(type);
  const shape = throughArrayPointer(common);
  if (shape.kind === "array" || shape.kind === "slice") return [basic("int"), shape.element];
  if (shape.kind === "map") return [shape.key, shape.element];
  if (shape.kind === "signature") {
    const types = yieldedTypes(shape);
    return typeof types === "string" ? `func must be func(yield func(...) bool): ${types}` : types;
  }
  return belongsTo(shape, "string") ? [basic("int"), runeType] : belongsTo(shape, "integer") ? [type] : "";
}

function yieldedTypes({ parameters, results }: Signature): Type[] | string {
  if (parameters.length !== 1) return "wrong argument count";
  if (results.length > 0) return "unexpected results";
  const callback = commonShape(parameters[0].type);
  if (!callback) return `in yield type, ${whyNoCommonShape(parameters[0].type)}`;
  if (callback.kind !== "signature") return "argument is not func";
  if (callback.parameters.length > 2) return "yield func has too many parameters";
  const answer = callback.results.length === 1 ? callback.results[0].type : undefined;
  if (!answer || categoryOf(answer) !== "boolean") return "yield func does not return bool";
  if (!identical(answer, basic("bool"))) return "yield func returns user-defined boolean, not bool";
  return callback.parameters.map((parameter) => parameter.type);
}
