import type { FunctionEntity, Variable } from "../../check/entities.ts";
import { identical } from "../../check/identity.ts";
import type { Type, TypeParameter } from "../../check/types.ts";
import type { Block, FieldNode, FunctionLiteral, FunctionType } from "../../syntax/tree.ts";
import { CELL_BYTES } from "../aggregates.ts";
import { concrete, typeOf } from "../instantiation.ts";
import type { Frame } from "../machine.ts";
import { CLOSURE_BYTES } from "../memory.ts";
import type { Plan } from "../optimiser/plan.ts";
import { variableOf } from "../tree-queries.ts";
import { Closure, type Value } from "../values.ts";
import { type Context, type Evaluate, isTraced, newContext, newSlot, type Run } from "./context.ts";
import { withDeferredCalls } from "./defers.ts";
import { compileZero } from "./expressions.ts";
import { link, runListing } from "./listing.ts";
import { type Code, enter, leave, newFrame, OpenCall, storeInSlot } from "./open-calls.ts";
import { constantEvaluator, Operand } from "./operands.ts";
import { compileStatements } from "./statements.ts";
import { cellReader, declareVariable, directSlot, readVariable } from "./variables.ts";

/** One of the program's functions. It is compiled when first called, which ends recursive instantiation. */
export type Routine = () => Code;

export function routineOf(run: Run, entity: FunctionEntity, typeArguments: readonly Type[], inlined?: Plan): Routine {
  const instances = run.routines.get(entity) ?? [];
  const known = instances.find((instance) =>
    instance.typeArguments.every((type, at) => identical(type, typeArguments[at])),
  );
  if (known && !inlined) return known.routine;

  let code: Code | undefined;
  const routine: Routine = () => (code ??= compileDeclared(run, entity, typeArguments, inlined));
  if (!inlined) run.routines.set(entity, [...instances, { typeArguments, routine }]);
  return routine;
}

function compileDeclared(run: Run, entity: FunctionEntity, types: readonly Type[], inlined: Plan | undefined): Code {
  const { receiver, type, body } = entity.declaration;
  if (!body) throw new Error(`${entity.name} has no body`);
  const parameters: readonly TypeParameter[] = entity.receiver?.typeParameters ?? entity.type.typeParameters;
  const typeArguments = new Map(parameters.map((parameter, at) => [parameter, types[at]]));
  const plan = inlined ?? run.parts.optimiser.planFunction(run.program, body, typeArguments);
  const context = newContext({ run, name: entity.name, typeArguments, plan, enclosing: undefined });
  return compileFunction(context, receiver, type, body, !run.program.entryPoints.includes(entity));
}

export function compileFunctionLiteral(enclosing: Context, node: FunctionLiteral, inlined?: Plan): Evaluate<Closure> {
  const { run, typeArguments } = enclosing;
  const plan = inlined ?? run.parts.optimiser.planFunction(run.program, node.body, typeArguments);
  const context = newContext({ run, name: "func", typeArguments, plan, enclosing });
  const { blankFrame, prologue, listing, result } = compileFunction(context, undefined, node.type, node.body, true);
  const { captures } = context;
  const bytes = CLOSURE_BYTES + blankFrame.length * CELL_BYTES;
  return (frame) => {
    run.machine.allocate(bytes);
    const withCaptures = blankFrame.slice();
    for (const { outer, inner } of captures) withCaptures[inner] = frame[outer];
    const code: Code = { blankFrame: withCaptures, prologue, listing, result };
    return new OwnClosure(run, () => code, withCaptures);
  };
}

function enterWith(run: Run, code: Code, values: Value[]): Frame {
  const frame = code.blankFrame.slice();
  for (let at = 0; at < values.length; at++) {
    storeInSlot(run, frame, at, run.tracer ? run.tracer.shadows.load(values, at) : values[at]);
  }
  enter(run.machine, code, frame);
  return frame;
}

export function invoker(run: Run, routine: Routine): Closure["invoke"] {
  return (values) => {
    const code = routine();
    const frame = enterWith(run, code, values);
    runListing(code.listing, frame);
    return leave(run.machine, code, frame);
  };
}

/** Like `invoker`, but leaves the running to the listing's loop. */
export function enterer(run: Run, routine: Routine): (values: Value[]) => OpenCall {
  return (values) => new OpenCall(routine(), enterWith(run, routine(), values));
}

/** The value of a function literal, or of one of the program's functions. */
export class OwnClosure extends Closure {
  readonly routine: Routine;

  constructor(run: Run, routine: Routine, captured?: Frame) {
    super(invoker(run, routine), captured);
    this.routine = routine;
  }
}

function unnamedResult(context: Context, field: FieldNode): Variable {
  const flags = { isGlobal: false, isCaptured: false, isAddressed: false };
  return {
    kind: "variable",
    name: "",
    packagePath: "main",
    declaredAt: undefined,
    type: typeOf(context, field.type),
    ...flags,
  };
}

function compileFunction(
  context: Context,
  receiver: FieldNode | undefined,
  type: FunctionType,
  body: Block,
  hasEntryStep: boolean,
): Code {
  const read = cellReader(context.run);
  const prologue: Evaluate<void>[] = [];
  const unnamedZeros: Evaluate<void>[] = [];
  const parameters: Variable[] = [];
  for (const field of receiver ? [receiver, ...type.parameters] : type.parameters) {
    const [slot, variable] = [newSlot(context), variableOf(context.run.program, field)];
    if (!variable) continue;
    parameters.push(variable);
    const declare = declareVariable(context, variable, slot);
    if (directSlot(context, variable) === undefined) prologue.push((frame) => declare(frame, read(frame, slot)));
  }
  if (hasEntryStep && isTraced(context))
    prologue.push(context.run.tracer.instruments.traceEntry(context, type, parameters));
  for (const field of type.results) {
    const variable = variableOf(context.run.program, field) ?? unnamedResult(context, field);
    const [declare, zero] = [
      declareVariable(context, variable),
      compileZero(context, concrete(context, variable.type)),
    ];
    context.results.push(variable);
    const slot = directSlot(context, variable);
    if (slot !== undefined && zero.constant !== undefined) context.presets.set(slot, zero.constant);
    else (variable.name === "" ? unnamedZeros : prologue).push((frame) => declare(frame, zero(frame)));
  }

  compileStatements(context, body.statements);
  // `return` replaces these, so only a recovered panic could show them.
  if (context.deferSlot !== undefined) prologue.push(...unnamedZeros);
  const result = new Operand(compileResult(context));
  link(context.listing);
  const listing = withDeferredCalls(context, body);
  return { blankFrame: newFrame(context.slotCount, context.presets), prologue, listing, result };
}

function compileResult(context: Context): Evaluate {
  const results = context.results.map((variable) => readVariable(context, variable));
  if (results.length < 2) return results[0] ?? constantEvaluator(null);
  return gather(context, results);
}

/** Evaluates each, in order, into a new array. */
export function gather(context: Context, values: readonly Evaluate[]): Evaluate<Value[]> {
  const { tracer } = context.run;
  const [first, second] = values.slice(0, 2).map((evaluate) => new Operand(evaluate));
  // An array that grows by steps is much slower to make.
  if (!tracer && values.length === 1) return (frame) => [first.in(frame)];
  if (!tracer && values.length === 2) return (frame) => [first.in(frame), second.in(frame)];
  const blank = newFrame(values.length);
  return (frame) => {
    const gathered = blank.slice();
    for (let at = 0; at < values.length; at++) storeInSlot(context.run, gathered, at, values[at](frame));
    return gathered;
  };
}
