import { withoutParentheses } from "../../check/parentheses.ts";
import type { CheckedProgram } from "../../check/program.ts";
import { isUnsafePointer } from "../../check/type-classes.ts";
import { basic, type Type, underlying } from "../../check/types.ts";
import type { Expression, Identifier } from "../../syntax/tree.ts";
import { copier, footprint, isAggregate, zeroValue } from "../aggregates.ts";
import { valueOfConstant } from "../constant-values.ts";
import { typeOf } from "../instantiation.ts";
import { unsafePointerUse } from "../reinterpretation.ts";
import { copyingShadows } from "../trace/instrument-copies.ts";
import { calleeOf, nameIn } from "../tree-queries.ts";
import { Boxed, type Value } from "../values.ts";
import { compileAssertion } from "./assertions.ts";
import { compileCall } from "./calls.ts";
import { compileComposite } from "./composites.ts";
import { type Compiled, type Context, entityOf, type Evaluate, factsOf, isTraced, newSlot } from "./context.ts";
import { compileFunctionValue, compileMethodValue } from "./function-values.ts";
import { compileIndex, compileSlicing } from "./indexing.ts";
import { constantEvaluator, Operand } from "./operands.ts";
import { compileBinary, compileUnary } from "./operators.ts";
import { compileLoad, fieldSelectedBy } from "./places.ts";
import { compileFunctionLiteral } from "./routines.ts";
import { cellReader, readSlot, readVariable } from "./variables.ts";

/** A struct or array that it yields may still belong to a variable: see `owned`. */
export function compileExpression(context: Context, expression: Expression): Compiled {
  const type = typeOf(context, expression);
  if (isUnsafePointer(type)) throw unsafePointerUse(expression);
  return { span: expression, type, evaluate: evaluatorOf(context, expression, type) };
}

function evaluatorOf(context: Context, expression: Expression, type: Type): Evaluate {
  const slot = context.precomputed.get(expression);
  if (slot !== undefined) return readSlot(context.run, slot);
  const { constant } = factsOf(context, expression);
  if (constant) {
    const value = valueOfConstant(constant, type);
    if (!isTraced(context)) return constantEvaluator(value);
    return context.run.tracer.instruments.traceConstant(context, expression, value, type);
  }
  const name = nameIn(context.run.program, expression);
  if (name) return compileName(context, name);

  switch (expression.kind) {
    case "parenthesized":
      return compileExpression(context, expression.inner).evaluate;
    case "composite":
      return compileComposite(context, expression, type);
    case "function-literal":
      return compileFunctionLiteral(context, expression);
    case "selector":
      return fieldSelectedBy(context, expression)
        ? compileLoad(context, expression)
        : compileMethodValue(context, expression);
    case "index":
      return compileIndex(context, expression, type);
    case "slicing":
      return compileSlicing(context, expression);
    case "assertion":
      return compileAssertion(context, expression, type);
    case "call":
      return compileCall(context, expression, type);
    case "unary":
      return compileUnary(context, expression, type);
    case "binary":
      return compileBinary(context, expression);
    default:
      throw new Error(`a ${expression.kind} has no value`);
  }
}

function compileName(context: Context, name: Identifier): Evaluate {
  const entity = entityOf(context, name);
  if (entity?.kind === "variable") return readVariable(context, entity);
  if (entity?.kind === "function") return compileFunctionValue(context, name, entity);
  if (entity?.kind === "nil") return () => null;
  throw new Error(`${name.name} has no value`);
}

/** One for each value of a list of expressions, or of one expression with several. Evaluate all, in order. */
export function compileValues(context: Context, expressions: readonly Expression[]): Compiled[] {
  const values = expressions.map((expression) => compileExpression(context, expression));
  if (values.length !== 1 || values[0].type.kind !== "tuple") return values;
  const [{ span, evaluate }] = values;
  const slot = newSlot(context);
  const read = cellReader(context.run);
  return values[0].type.types.map((type, at) => ({
    span,
    type,
    evaluate: (frame) => read((at === 0 ? (frame[slot] = evaluate(frame)) : frame[slot]) as Value[], at),
  }));
}

/** The value as assigning it to the type gives it: a copy of its own, and boxed if the type is an interface. */
export function owned(context: Context, value: Compiled, type: Type = value.type): Evaluate {
  const copy = copied(context, value);
  if (underlying(type).kind !== "interface" || underlying(value.type).kind === "interface") return copy;
  const isBasic = value.type.kind === "basic";
  if (isBasic && value.type.name === "untyped nil") return copy;
  const dynamicType = isBasic && value.type.name === "untyped bool" ? basic("bool") : value.type;
  return (frame) => new Boxed(dynamicType, copy(frame));
}

/** Whether nothing else can hold the struct or array: it is a literal, or a function's one unnamed result. */
function isFresh(program: CheckedProgram, expression: Expression): boolean {
  const node = withoutParentheses(expression);
  if (node.kind !== "call") return node.kind === "composite";
  const callee = calleeOf(program, node);
  const results = callee?.packagePath === "main" ? callee.declaration.type.results : [];
  return results.length === 1 && !results[0].name;
}

function copied({ run }: Context, { span, type, evaluate }: Compiled): Evaluate {
  if (!isAggregate(type) || ("kind" in span && isFresh(run.program, span as Expression))) return evaluate;
  const bytes = footprint(type);
  const copy = copyingShadows(run, copier(type));
  const original = new Operand(evaluate);
  return (frame) => {
    run.machine.allocate(bytes);
    return copy(original.in(frame));
  };
}

export function compileOwned(context: Context, expression: Expression, type?: Type): Evaluate {
  return owned(context, compileExpression(context, expression), type);
}

/** Copying a zero value is quicker than making one, but a large one is not worth keeping. */
const MOST_KEPT_ZERO_BYTES = 1024;

export function compileZero({ run: { machine } }: Context, type: Type): Evaluate {
  if (!isAggregate(type)) return constantEvaluator(zeroValue(type));
  const bytes = footprint(type);
  const copy = copier(type);
  let zero: Value | undefined;
  return () => {
    machine.allocate(bytes);
    return bytes > MOST_KEPT_ZERO_BYTES ? zeroValue(type) : copy((zero ??= zeroValue(type)));
  };
}
