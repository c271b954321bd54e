import type { Context } from "./context.ts";
import { referenceLines } from "./cycles.ts";
import { spendEffort } from "./effort.ts";
import type { Entity } from "./entities.ts";
import { report } from "./problems.ts";
import type { Initializer } from "./program.ts";

// https://go.dev/ref/spec#Package_initialization

export interface Dependent {
  readonly references: ReadonlySet<Entity>;
  readonly initializer: Initializer | undefined;
}

type Dependents = ReadonlyMap<Entity, Dependent>;

interface Value {
  readonly entity: Entity;
  readonly neededBy: Value[];
  waitingFor: number;
}

/** `dependents` is in source order. Reports any cycle. */
export function initializationOrder(context: Context, dependents: Dependents): Initializer[] {
  const entities = [...dependents.keys()];
  const ordered = ["constant", "variable"].flatMap((kind) => entities.filter((entity) => entity.kind === kind));
  const values = new Map(ordered.map((entity): [Entity, Value] => [entity, { entity, neededBy: [], waitingFor: 0 }]));
  for (const value of values.values()) {
    for (const needed of reachedThroughFunctions(dependents, value.entity)) {
      const other = values.get(needed);
      other?.neededBy.push(value);
      if (other) value.waitingFor++;
    }
  }
  const initializers = new Set<Initializer>();
  // Last first, so that the usual choice is cheap to remove.
  const remaining = [...values.values()].reverse();
  while (remaining.length > 0) {
    const [{ entity, neededBy, waitingFor }] = remaining.splice(nextIndex(remaining), 1);
    if (waitingFor > 0) reportInitializationCycle(context, dependents, entity);
    for (const other of neededBy) other.waitingFor--;
    const initializer = dependents.get(entity)?.initializer;
    if (initializer) initializers.add(initializer);
  }
  return [...initializers];
}

/** The earliest that waits for the fewest, with constants before any variable. */
function nextIndex(remaining: readonly Value[]): number {
  let best = remaining.length - 1;
  const { kind } = remaining[best].entity;
  for (
    let index = best - 1;
    remaining[best].waitingFor > 0 && index >= 0 && remaining[index].entity.kind === kind;
    index--
  ) {
    if (remaining[index].waitingFor < remaining[best].waitingFor) best = index;
  }
  return best;
}

function reachedThroughFunctions(dependents: Dependents, start: Entity): Set<Entity> {
  const reached = new Set(dependents.get(start)?.references);
  for (const entity of reached) {
    if (entity.kind === "function") for (const next of dependents.get(entity)?.references ?? []) reached.add(next);
  }
  spendEffort(8 * reached.size);
  return reached;
}

function reportInitializationCycle(context: Context, dependents: Dependents, start: Entity): void {
  const seen = new Set<Entity>();
  const pathBack = (from: Entity): Entity[] | undefined => {
    if (seen.has(from)) return undefined;
    seen.add(from);
    const references = [...(dependents.get(from)?.references ?? [])].filter((entity) => dependents.has(entity));
    for (const next of references.sort((a, b) => (a.declaredAt?.start ?? 0) - (b.declaredAt?.start ?? 0))) {
      const rest = next === start ? [] : pathBack(next);
      if (rest) return [from, ...rest];
    }
    return undefined;
  };
  const cycle = pathBack(start);
  const { name, declaredAt } = start;
  if (!cycle || !declaredAt) return;
  const detail = cycle.length === 1 ? `: ${name} refers to itself` : ` for ${name}${referenceLines(context, cycle)}`;
  report(context, declaredAt, `initialization cycle${detail}`, `The first value of ${name} depends on ${name} itself.`);
}
