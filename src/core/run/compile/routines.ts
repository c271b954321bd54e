import type { FunctionEntity, Variable } from "../../check/entities.ts";
import { identical } from "../../check/identity.ts";
import type { Type, TypeParameter } from "../../check/types.ts";
import { LimitReached, limits } from "../../limits.ts";
import type { Block, FieldNode, FunctionLiteral, FunctionType } from "../../syntax/tree.ts";
import { CELL_BYTES } from "../aggregates.ts";
import type { Frame } from "../machine.ts";
import { CLOSURE_BYTES } from "../memory.ts";
import { planFunction } from "../optimiser/analysis.ts";
import type { Plan } from "../optimiser/plan.ts";
import { traceEntry } from "../trace/instrument-calls.ts";
import { variableOf } from "../tree-queries.ts";
import { Closure, Opaque, type Value } from "../values.ts";
import { concrete, type Context, type Evaluate, newContext, newSlot, type Run, typeOf } from "./context.ts";
import { withDeferredCalls } from "./defers.ts";
import { compileZero } from "./expressions.ts";
import { type Listing, runListing } from "./listing.ts";
import { compileStatements } from "./statements.ts";
import { cellReader, cellWriter, declareVariable, directSlot, readVariable } from "./variables.ts";

/** A call goes through these in turn. They are apart so that only `runListing` stays on JavaScript's stack. */
interface Code {
  /** A call copies this, and puts the receiver and the arguments in the first slots. */
  readonly blankFrame: Frame;
  readonly enter: Evaluate<void>;
  readonly listing: Listing;
  /** Gives the results. */
  readonly leave: Evaluate;
}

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
  const plan = inlined ?? planFunction(run.program, body, typeArguments);
  const context = newContext({ run, name: entity.name, typeArguments, plan, enclosing: undefined });
  return compileFunction(context, receiver, type, body, !run.program.entryPoints.includes(entity));
}

export function compileFunctionLiteral(enclosing: Context, node: FunctionLiteral, inlined?: Plan): Evaluate<Closure> {
  const { run, typeArguments } = enclosing;
  const plan = inlined ?? planFunction(run.program, node.body, typeArguments);
  const context = newContext({ run, name: "func", typeArguments, plan, enclosing });
  const code = compileFunction(context, undefined, node.type, node.body, true);
  const { blankFrame } = code;
  const { captures } = context;
  const bytes = CLOSURE_BYTES + blankFrame.length * CELL_BYTES;
  return (frame) => {
    run.machine.allocate(bytes);
    const withCaptures = blankFrame.slice();
    for (const { outer, inner } of captures) withCaptures[inner] = frame[outer];
    return new LiteralClosure(run, { ...code, blankFrame: withCaptures });
  };
}

/** A call that has been entered and has yet to run. */
export class Entered extends Opaque {
  readonly code: Code;
  readonly frame: Frame;

  constructor(code: Code, frame: Frame) {
    super();
    this.code = code;
    this.frame = frame;
  }

  byteSize(): number {
    return 0;
  }
}

function enterWith(run: Run, code: Code, values: Value[]): Frame {
  const [read, write] = [cellReader(run), cellWriter(run)];
  const frame = code.blankFrame.slice();
  for (let at = 0; at < values.length; at++) write(frame, at, read(values, at));
  code.enter(frame);
  return frame;
}

export function invoker(run: Run, routine: Routine): Closure["invoke"] {
  return (values) => {
    const code = routine();
    const frame = enterWith(run, code, values);
    runListing(code.listing, frame);
    return code.leave(frame);
  };
}

/** Like `invoker`, but leaves the running to the listing's loop. */
export function enterer(run: Run, routine: Routine): (values: Value[]) => Entered {
  return (values) => new Entered(routine(), enterWith(run, routine(), values));
}

/** The value of a function literal. */
export class LiteralClosure extends Closure {
  readonly enter: (values: Value[]) => Entered;

  constructor(run: Run, code: Code) {
    super(
      invoker(run, () => code),
      code.blankFrame,
    );
    this.enter = enterer(run, () => code);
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
  isTraced: boolean,
): Code {
  const { machine } = context.run;
  const read = cellReader(context.run);
  const prologue: Evaluate<void>[] = [];
  const parameters: Variable[] = [];
  for (const field of receiver ? [receiver, ...type.parameters] : type.parameters) {
    const [slot, variable] = [newSlot(context), variableOf(context.run.program, field)];
    if (!variable) continue;
    parameters.push(variable);
    const declare = declareVariable(context, variable, slot);
    if (directSlot(context, variable) === undefined) prologue.push((frame) => declare(frame, read(frame, slot)));
  }
  const entryStep = isTraced ? traceEntry(context, type, parameters) : undefined;
  if (entryStep) prologue.push(entryStep);
  for (const field of type.results) {
    const variable = variableOf(context.run.program, field) ?? unnamedResult(context, field);
    const [declare, zero] = [
      declareVariable(context, variable),
      compileZero(context, concrete(context, variable.type)),
    ];
    context.results.push(variable);
    prologue.push((frame) => declare(frame, zero(frame)));
  }

  compileStatements(context, body.statements);
  const result = compileResult(context);
  const { stack } = machine;
  return {
    blankFrame: Array.from({ length: context.slotCount }, () => null),
    enter(frame) {
      machine.spend(1);
      if (stack.push(frame) > limits.callDepth) throw new LimitReached("call depth");
      for (const prepare of prologue) prepare(frame);
    },
    listing: withDeferredCalls(context, body),
    leave(frame) {
      stack.pop();
      return result(frame);
    },
  };
}

function compileResult(context: Context): Evaluate {
  const results = context.results.map((variable) => readVariable(context, variable));
  if (results.length < 2) return results[0] ?? (() => null);
  return gather(context, results);
}

/** Evaluates each, in order, into a new array. */
export function gather(context: Context, values: readonly Evaluate[]): Evaluate<Value[]> {
  const write = cellWriter(context.run);
  return (frame) => {
    const gathered: Value[] = [];
    for (let at = 0; at < values.length; at++) write(gathered, at, values[at](frame));
    return gathered;
  };
}
