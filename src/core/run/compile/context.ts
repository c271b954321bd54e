import type { Entity, FunctionEntity, Variable } from "../../check/entities.ts";
import type { CheckedProgram, ExpressionFacts } from "../../check/program.ts";
import type { Type } from "../../check/types.ts";
import type { Span } from "../../syntax/source.ts";
import type { Expression, Identifier } from "../../syntax/tree.ts";
import type { Target } from "../../target.ts";
import type { Instantiation } from "../instantiation.ts";
import type { Libraries } from "../libraries.ts";
import type { Frame, Machine } from "../machine.ts";
import type { Plan } from "../optimiser/plan.ts";
import type { RunParts } from "../parts.ts";
import type { Tracer } from "../trace/tracer.ts";
import type { Value } from "../values.ts";
import type { Label, Listing } from "./listing.ts";
import type { Routine } from "./routines.ts";

export interface Evaluate<Result = Value> {
  (frame: Frame): Result;
  /** Where it does no more than give one of these: see `Operand`. */
  readonly slot?: number;
  readonly constant?: Value;
}

/** A compiled expression, with what the code around it needs to know. */
export interface Compiled {
  readonly span: Span;
  readonly type: Type;
  readonly evaluate: Evaluate;
}

/** What all the functions of one run share. */
export interface Run {
  readonly program: CheckedProgram;
  readonly target: Target;
  readonly machine: Machine;
  readonly libraries: Libraries;
  readonly parts: RunParts;
  /** Absent in a plain run, whose closures then hold no trace of tracing. */
  readonly tracer: Tracer | undefined;
  /** Each is the only cell of its array. */
  readonly globals: Map<Variable, Value[]>;
  readonly routines: Map<FunctionEntity, { typeArguments: readonly Type[]; routine: Routine }[]>;
}

/** A statement that `break` can leave. */
export interface JumpTarget {
  /** The statement's label, if it has one. */
  readonly name: string | undefined;
  readonly onBreak: Label;
  /** Absent for a switch. */
  readonly onContinue?: Label;
}

/** The variables in scope, newest first. */
export interface Visible {
  readonly variable: Variable;
  readonly older: Visible | undefined;
}

/** The state of compiling one function. */
export interface Context extends Instantiation {
  readonly run: Run;
  readonly name: string;
  readonly plan: Plan;
  /** For a function literal. */
  readonly enclosing: Context | undefined;
  readonly slots: Map<Variable, number>;
  readonly captures: { readonly variable: Variable; readonly outer: number; readonly inner: number }[];
  /** Unnamed results have variables too, with no name. */
  readonly results: Variable[];
  /** Expressions that were evaluated ahead of the code around them, and the slots that hold their values. */
  readonly precomputed: Map<Expression, number>;
  /** Calls that give an `OpenCall` for the listing to run, in place of their result. */
  readonly descents: Set<Expression>;
  /** What slots hold when a call begins, where that is not null. */
  readonly presets: Map<number, Value>;
  readonly constantSlots: Map<Value, number>;
  readonly jumpTargets: JumpTarget[];
  readonly labels: Map<string, Label>;
  readonly listing: Listing;
  slotCount: number;
  visible: Visible | undefined;
  /** Holds the deferred calls, in a function that has any. */
  deferSlot: number | undefined;
}

export type TracedContext = Context & { readonly run: { readonly tracer: Tracer } };

export function isTraced(context: Context): context is TracedContext {
  return context.run.tracer !== undefined;
}

export function newContext(basis: Pick<Context, "run" | "name" | "typeArguments" | "plan" | "enclosing">): Context {
  return {
    ...basis,
    program: basis.run.program,
    slots: new Map(),
    captures: [],
    results: [],
    precomputed: new Map(),
    descents: new Set(),
    presets: new Map(),
    constantSlots: new Map(),
    jumpTargets: [],
    labels: new Map(),
    listing: { run: basis.run, instructions: [] },
    slotCount: 0,
    visible: undefined,
    deferSlot: undefined,
  };
}

export function newSlot(context: Context): number {
  return context.slotCount++;
}

/** Compiles something whose variables go out of scope when it ends. */
export function inScope(context: Context, compile: () => void): void {
  const { visible } = context;
  compile();
  context.visible = visible;
}

export function factsOf(context: Context, expression: Expression): ExpressionFacts {
  const facts = context.run.program.facts.get(expression);
  if (!facts) throw new Error(`the checker left no type for the ${expression.kind} at ${expression.start}`);
  return facts;
}

export function entityOf(context: Context, name: Identifier): Entity | undefined {
  return context.run.program.entities.get(name);
}
