import { withoutParentheses } from "../../check/parentheses.ts";
import type { Variable } from "../../check/entities.ts";
import type { Type } from "../../check/types.ts";
import type { Span } from "../../syntax/source.ts";
import type { Assignment, Expression, Identifier, Return, Update, VariableDeclaration } from "../../syntax/tree.ts";
import { isAggregate, overwriter } from "../aggregates.ts";
import { valueOfConstant } from "../constant-values.ts";
import { concrete } from "../instantiation.ts";
import { entityIn, isBlank } from "../tree-queries.ts";
import type { Value } from "../values.ts";
import { type Compiled, type Context, entityOf, factsOf, isTraced, newSlot } from "./context.ts";
import { type Execute, ONWARD, RETURNED, type Signal, storing } from "./listing.ts";
import { inCallOrder, isShared, withPrecomputed } from "./evaluation-order.ts";
import { compileExpression, compileValues, compileZero, owned } from "./expressions.ts";
import { constantEvaluator, Operand } from "./operands.ts";
import { compileArithmetic } from "./operators.ts";
import { compileStore, operandsOfPlace } from "./places.ts";
import { accessVariable, cellReader, cellWriter, declareVariable, directSlot, type Store } from "./variables.ts";

/** The left side of one assignment. */
export interface Destination {
  /** As written; absent for `_` and for a result. */
  readonly node?: Expression;
  /** Absent for `_`, which takes anything. */
  readonly type?: Type;
  readonly store: Store;
  /** Where storing is no more than setting this slot of the frame. */
  readonly slot?: number;
}

const DISCARD: Destination = { store: () => undefined };

function variableDestination(context: Context, variable: Variable): Destination {
  const type = concrete(context, variable.type);
  if (isAggregate(type)) {
    const shadows = context.run.tracer?.shadows;
    const overwrite = overwriter(type);
    const store = accessVariable(context, variable, (cells, index, value) => {
      overwrite(cells[index] as Value[], value as Value[]);
      shadows?.copy(value, cells[index]);
    });
    return { type, store };
  }
  return {
    type,
    store: accessVariable(context, variable, cellWriter(context.run)),
    slot: directSlot(context, variable),
  };
}

/** With `mayDefine`, a name that is declared here becomes a new variable. */
function compileDestination(context: Context, target: Expression, mayDefine: boolean): Destination {
  if (isBlank(target)) return DISCARD;
  const entity = entityIn(context.run.program, target);
  if (entity?.kind !== "variable") {
    const type = concrete(context, factsOf(context, withoutParentheses(target)).type);
    return { node: target, type, store: compileStore(context, target) };
  }
  if (!mayDefine || entity.declaredAt !== target) return { ...variableDestination(context, entity), node: target };
  const store = declareVariable(context, entity);
  return { node: target, type: concrete(context, entity.type), store, slot: directSlot(context, entity) };
}

/** Evaluates all the values, then stores each. */
function assign(
  context: Context,
  destinations: readonly Destination[],
  values: readonly Compiled[],
  then: Signal = ONWARD,
): Execute {
  const evaluators = values.map((value, at) => owned(context, value, destinations[at].type));
  const isPlain = !context.run.tracer;
  if (values.length === 1) {
    const [{ store, slot }] = destinations;
    if (slot !== undefined && isPlain) return storing(slot, evaluators[0], then);
    const value = new Operand(evaluators[0]);
    return (frame) => {
      store(frame, value.in(frame));
      return then;
    };
  }
  if (values.length === 2 && isPlain) {
    const [first, second] = evaluators.map((evaluate) => new Operand(evaluate));
    const [left, right] = destinations.map(({ store, slot }) => ({ store, slot }));
    return (frame) => {
      const a = first.in(frame),
        b = second.in(frame);
      if (left.slot === undefined) left.store(frame, a);
      else frame[left.slot] = a;
      if (right.slot === undefined) right.store(frame, b);
      else frame[right.slot] = b;
      return then;
    };
  }
  const slots = values.map(() => newSlot(context));
  const [read, write] = [cellReader(context.run), cellWriter(context.run)];
  return (frame) => {
    for (let at = 0; at < slots.length; at++) write(frame, slots[at], evaluators[at](frame));
    for (let at = 0; at < slots.length; at++) destinations[at].store(frame, read(frame, slots[at]));
    return then;
  };
}

/** An assignment as written. The values are compiled first, so that new variables are not in scope in them. */
export function assignTo(
  context: Context,
  span: Span,
  targets: readonly Expression[],
  mayDefine: boolean,
  values: readonly Compiled[],
): Execute {
  const destinations = targets.map((target) => compileDestination(context, target, mayDefine));
  if (!isTraced(context)) return assign(context, destinations, values);
  return context.run.tracer.instruments.traceAssignment(context, span, destinations, (given) =>
    assign(context, given, values),
  );
}

/** The operands of the places that would not give the same if evaluated later, or twice. */
function unsteadyOperands(context: Context, places: readonly Expression[]): Expression[] {
  const { program } = context.run;
  const assigned = new Set(places.map((place) => entityIn(program, place)));
  function isSteady(operand: Expression): boolean {
    if (factsOf(context, operand).constant) return true;
    if (operand.kind !== "identifier") return false;
    if (places.length === 1) return true;
    const entity = entityIn(program, operand);
    return (
      entity?.kind === "variable" &&
      !isShared(entity) &&
      !assigned.has(entity) &&
      !isAggregate(concrete(context, entity.type))
    );
  }
  return places.flatMap((place) => operandsOfPlace(context, place)).filter((operand) => !isSteady(operand));
}

export function compileAssignment(context: Context, node: Assignment): Execute {
  const { targets, defines } = node;
  return inCallOrder(context, [...targets.flatMap((target) => operandsOfPlace(context, target)), ...node.values], () =>
    withPrecomputed(context, unsteadyOperands(context, targets), () =>
      assignTo(context, node, targets, defines, compileValues(context, node.values)),
    ),
  );
}

export function compileUpdate(context: Context, node: Update): Execute {
  const { target, operator } = node;
  return inCallOrder(context, node.value ? [target, node.value] : [target], () =>
    withPrecomputed(context, unsteadyOperands(context, [target]), () => {
      const current = compileExpression(context, target);
      const { type } = current;
      const one = valueOfConstant({ kind: "int", value: 1n }, type);
      const operand: Compiled = node.value
        ? compileExpression(context, node.value)
        : { span: { start: node.end, end: node.end }, type, evaluate: constantEvaluator(one) };
      const evaluate = compileArithmetic(context, node, operator, current, operand);
      return assign(context, [compileDestination(context, target, false)], [{ span: node, type, evaluate }]);
    }),
  );
}

function zeroFor(context: Context, name: Identifier): Compiled[] {
  const entity = entityOf(context, name);
  if (isBlank(name) || entity?.kind !== "variable") return [];
  const type = concrete(context, entity.type);
  return [{ span: name, type, evaluate: compileZero(context, type) }];
}

export function compileVariableDeclaration(context: Context, node: VariableDeclaration): Execute {
  const hasValues = node.values.length > 0;
  const names = hasValues ? node.names : node.names.filter((name) => !isBlank(name));
  return inCallOrder(context, node.values, () => {
    const values = hasValues ? compileValues(context, node.values) : names.flatMap((name) => zeroFor(context, name));
    return assignTo(context, node, names, true, values);
  });
}

/** Nothing can point into an unnamed result, so it takes over a struct or array as a new variable would. */
function resultDestination(context: Context, variable: Variable): Destination {
  if (variable.name !== "") return variableDestination(context, variable);
  const store = accessVariable(context, variable, cellWriter(context.run));
  return { type: concrete(context, variable.type), store, slot: directSlot(context, variable) };
}

export function compileReturn(context: Context, node: Return): Execute {
  const execute = node.values.length === 0 ? (): Signal => RETURNED : returnValues(context, node);
  return isTraced(context) ? context.run.tracer.instruments.traceReturn(context, node, execute) : execute;
}

function returnValues(context: Context, { values }: Return): Execute {
  return inCallOrder(context, values, () => {
    const destinations = context.results.map((variable) => resultDestination(context, variable));
    return assign(context, destinations, compileValues(context, values), RETURNED);
  });
}
