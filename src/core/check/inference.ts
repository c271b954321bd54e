import type { Span } from "../syntax/source.ts";
import type { Context } from "./context.ts";
import { whyLacksMethods } from "./implements.ts";
import type { Operand } from "./operand.ts";
import { positionText, words } from "./problems.ts";
import { findPart, mappingOf, substitute } from "./substitute.ts";
import { defaultType, isUntyped, widerUntyped } from "./type-classes.ts";
import { commonShape, constraintOf } from "./type-sets.ts";
import type { Type, TypeParameter } from "./types.ts";
import { type Bindings, unify } from "./unification.ts";

// https://go.dev/ref/spec#Type_inference

export interface Equation {
  readonly parameter: Type;
  readonly argument: Operand;
  /** The "parameter" is a generic function, and the "argument" the place that it is assigned to. */
  readonly isReversed?: boolean;
}

interface InferenceFailure {
  readonly at: Span;
  readonly message: string;
}

interface Puzzle {
  readonly unknowns: readonly TypeParameter[];
  readonly bindings: Bindings;
  readonly at: Span;
}

export function infer(
  context: Context,
  at: Span,
  unknowns: readonly TypeParameter[],
  written: readonly (Type | undefined)[],
  equations: readonly Equation[],
): Type[] | InferenceFailure {
  const puzzle = {
    unknowns,
    at,
    bindings: new Map(unknowns.map((unknown, index) => [unknown, { type: written[index] }])),
  };
  const given = mappingOf(unknowns, written);
  const open = equations.map((equation) => ({ ...equation, parameter: substitute(equation.parameter, given) }));
  const failure = useTypedArguments(puzzle, open) ?? useConstraints(puzzle) ?? useUntypedArguments(puzzle, open);
  if (failure) return failure;

  // A solution may mention other unknowns. One that still does after as many rounds as there are unknowns is circular.
  let solutions = solutionsOf(puzzle);
  for (let reach = 1; reach <= unknowns.length; reach *= 2) {
    const mapping = mappingOf(unknowns, solutions);
    solutions = solutions.map((type) => type && substitute(type, mapping));
  }
  const unsolved = unknowns.find((_, index) => !solutions[index] || mentionsUnknown(puzzle, solutions[index]));
  if (!unsolved) {
    // A generic function that was passed as an argument is generic no longer.
    return solutions.flatMap((type) => (type?.kind === "signature" ? { ...type, typeParameters: [] } : (type ?? [])));
  }
  const where = unsolved.declaredAt ? ` (declared at ${positionText(context, unsolved.declaredAt.start)})` : "";
  return { at, message: `cannot infer ${unsolved.name}${where}` };
}

function solutionsOf({ unknowns, bindings }: Puzzle): (Type | undefined)[] {
  return unknowns.map((unknown) => bindings.get(unknown)?.type);
}

function mentionsUnknown({ bindings }: Puzzle, type: Type): boolean {
  return findPart(type, (part) => bindings.has(part)) !== undefined;
}

function useTypedArguments(puzzle: Puzzle, equations: readonly Equation[]): InferenceFailure | undefined {
  for (const equation of equations) {
    const { parameter, argument } = equation;
    if (isUntyped(argument.type) || !(mentionsUnknown(puzzle, parameter) || mentionsUnknown(puzzle, argument.type)))
      continue;
    if (!unify(puzzle.bindings, parameter, argument.type, "assignable")) {
      return { at: argument.node, message: mismatchText(puzzle, equation) };
    }
  }
  return undefined;
}

function mismatchText(puzzle: Puzzle, { parameter, argument, isReversed }: Equation): string {
  const solutions = solutionsOf(puzzle);
  const actual = words`type ${argument.type} of ${argument.node}`;
  if (solutions.every((type) => !type)) {
    const names = puzzle.unknowns.map(({ name }) => name);
    const list = names.length < 3 ? names.join(" and ") : `${names.slice(0, -1).join(", ")}, and ${names.at(-1)}`;
    return words`${actual} does not match ${parameter} (cannot infer ${list})`;
  }
  const inferred = substitute(parameter, mappingOf(puzzle.unknowns, solutions));
  if (inferred === parameter) return words`${actual} does not match ${parameter}`;
  const expected = words`inferred type ${inferred} for ${parameter}`;
  return isReversed ? `${expected} does not match ${actual}` : `${actual} does not match ${expected}`;
}

function useConstraints(puzzle: Puzzle): InferenceFailure | undefined {
  const solvedCount = (): number => solutionsOf(puzzle).filter(Boolean).length;
  for (let before = -1; before !== solvedCount();) {
    before = solvedCount();
    for (const unknown of puzzle.unknowns) {
      const message = useConstraint(puzzle, unknown);
      if (message) return { at: puzzle.at, message };
    }
  }
  return undefined;
}

function useConstraint(puzzle: Puzzle, unknown: TypeParameter): string | undefined {
  const { bindings, at } = puzzle;
  const constraint = constraintOf(unknown);
  const only = constraint.terms?.length === 1 ? constraint.terms[0] : undefined;
  const known = bindings.get(unknown)?.type;
  if (!known) {
    if (only && !only.tilde) unify(bindings, unknown, only.type, "exact");
    return undefined;
  }
  const failure = (): string => words`${unknown} (type ${known}) does not satisfy ${unknown.constraint}`;
  const core = only?.type ?? commonShape(unknown);
  if (core && !unify(bindings, known, core, "loose")) return failure();
  if (mentionsUnknown(puzzle, known)) return undefined;
  const lack = whyLacksMethods(known, constraint, at, (have, want) => unify(bindings, have, want, "exact"));
  return lack && `${failure()} ${lack}`;
}

function useUntypedArguments({ bindings }: Puzzle, equations: readonly Equation[]): InferenceFailure | undefined {
  const widest = new Map<Type, Type>();
  for (const { parameter, argument } of equations) {
    const cell = bindings.get(parameter);
    if (!cell || cell.type || !isUntyped(argument.type) || argument.mode === "nil") continue;
    const earlier = widest.get(parameter) ?? argument.type;
    const wider = widerUntyped(earlier, argument.type);
    if (!wider) {
      return {
        at: argument.node,
        message: words`mismatched types ${earlier} and ${argument.type} (cannot infer ${parameter})`,
      };
    }
    widest.set(parameter, wider);
  }
  for (const [parameter, type] of widest) {
    const cell = bindings.get(parameter);
    if (cell) cell.type = defaultType(type);
  }
  return undefined;
}
