import type { Problem, Span } from "../syntax/source.ts";
import type { CaseClause, Expression, Identifier, SourceFile } from "../syntax/tree.ts";
import type { Target } from "../target.ts";
import type { Entity, PackageName, TypeName, Variable } from "./entities.ts";
import type { ConstantEvent, ExpressionFacts } from "./program.ts";
import type { NamedType, Type, TypeParameter } from "./types.ts";

export interface FunctionState {
  readonly results: Variable[];
  /** Those that must be used. */
  readonly locals: Variable[];
  /** Its own, its receiver's and those of the function around it. */
  readonly typeParameters: TypeParameter[];
}

interface Scope {
  readonly parent: Scope | undefined;
  readonly names: Map<string, Entity>;
  readonly function: FunctionState | undefined;
}

/** The right-hand side of a type declaration. */
export interface Definition {
  readonly entity: TypeName;
  /** A generic alias passes for a named type until it is instantiated. */
  readonly isAlias: boolean;
  type: Type | undefined;
}

export interface Instantiation {
  readonly parameter: TypeParameter;
  readonly argument: Type;
  readonly at: Span;
}

/** What is gathered while one package is checked. */
export class PackageState {
  readonly path: string;
  readonly file: SourceFile;
  readonly text: string;
  readonly target: Target;

  readonly errors: Problem[] = [];
  readonly notes: Problem[] = [];
  readonly constantEvents: ConstantEvent[] = [];
  readonly facts = new Map<Expression, ExpressionFacts>();
  readonly entities = new Map<Identifier, Entity>();
  readonly typeArguments = new Map<Identifier, readonly Type[]>();
  readonly clauseVariables = new Map<CaseClause, Variable>();

  readonly imports: PackageName[] = [];
  readonly dotImports = new Map<Entity, PackageName>();
  readonly used = new Set<Entity>();
  /** "parameter", "receiver" and so on, where an entity's kind does not say enough. */
  readonly roles = new Map<Entity, string>();
  readonly definitions = new Map<NamedType, Definition>();
  /** Types can share parts, so without these two memories a walk through them could take exponential time. */
  readonly finiteSizes = new Map<Type, boolean>();
  readonly validTypes = new Set<Type>();
  /** A package-level declaration is checked when it is first needed. */
  readonly unresolved = new Map<Entity, () => void>();
  readonly resolving: Entity[] = [];
  /** Checks that must wait until the types they look at are complete. */
  readonly postponed: (() => void)[] = [];
  readonly instantiations: Instantiation[] = [];
  /** The type's own parameter for each one that a method's receiver declares. */
  readonly receiverParameters = new Map<Type, TypeParameter>();
  /** Untyped left operands of run-time shifts, which must end up with an integer type. */
  readonly shifted = new Set<Expression>();
  /** Comparing this before and after an expression shows whether it calls a function. */
  callCount = 0;

  constructor(path: string, file: SourceFile, text: string, target: Target) {
    this.path = path;
    this.file = file;
    this.text = text;
    this.target = target;
  }
}

/** Where in a package something is being checked. */
export interface Context {
  readonly state: PackageState;
  readonly scope: Scope;
  readonly iota?: number;
  /** A constant that repeats an earlier line's expression gets that expression's errors. */
  readonly blame?: Span;
  /** Gathers what the package-level declaration around this place refers to. */
  readonly references?: Set<Entity>;
  readonly inTypeParameters?: boolean;
}

export function innerContext(context: Context, owner: FunctionState | undefined = context.scope.function): Context {
  return { ...context, scope: { parent: context.scope, names: new Map(), function: owner } };
}

export function scopeOf(context: Context, name: string): Scope | undefined {
  let scope: Scope | undefined = context.scope;
  while (scope && !scope.names.has(name)) scope = scope.parent;
  return scope;
}

export function lookup(context: Context, name: string): Entity | undefined {
  return scopeOf(context, name)?.names.get(name);
}

export function postpone(context: Context, check: () => void): void {
  context.state.postponed.push(check);
}

/** Does some work, and then whatever that work postponed. */
export function withPostponed<Result>({ state: { postponed } }: Context, work: () => Result): Result {
  const first = postponed.length;
  const result = work();
  for (let index = first; index < postponed.length; index++) postponed[index]();
  postponed.length = first;
  return result;
}
