import type { Context, Definition } from "./context.ts";
import { spendEffort } from "./effort.ts";
import type { Entity } from "./entities.ts";
import { report, seeAlso } from "./problems.ts";
import { findPart } from "./substitute.ts";
import { isGeneric, undeterminedType } from "./type-classes.ts";
import { invalidType, type NamedType, type Type } from "./types.ts";

/** Checks a declaration now if that has not been done, and objects if it is needed for its own checking. */
export function resolve(context: Context, entity: Entity): void {
  const { resolving, unresolved } = context.state;
  const check = unresolved.get(entity);
  const start = check || entity.kind === "type" ? resolving.lastIndexOf(entity) : -1;
  if (start >= 0 && "type" in entity && entity.kind !== "function") {
    const cycle = resolving.slice(start);
    const isAllowed = isAllowedCycle(context, cycle);
    if (!isAllowed) reportCycle(context, fromFirstInSource(cycle));
    // An alias has no type until it is finished. Starting again works, now that the defined type in between exists.
    const startsAgain =
      isAllowed && entity.kind === "type" && entity.type === undeterminedType && !context.inTypeParameters;
    if (!isAllowed || (entity.type === undeterminedType && !startsAgain)) entity.type = invalidType;
    if (!startsAgain) return;
  } else if (start >= 0) return;
  if (!check) return;
  resolving.push(entity);
  check();
  resolving.pop();
  unresolved.delete(entity);
}

/** A cycle of values alone is left to the order of initialisation. */
function isAllowedCycle(context: Context, cycle: readonly Entity[]): boolean {
  const types = cycle.filter((entity) => entity.kind === "type");
  if (context.inTypeParameters && types.some(({ type }) => isGeneric(type))) return true;
  const values = cycle.filter(({ kind }) => kind === "constant" || kind === "variable");
  if (values.length > 0) return values.length === cycle.length;
  return types.some(({ type }) => type.kind === "named" && context.state.definitions.get(type)?.isAlias === false);
}

export function fromFirstInSource(cycle: readonly Entity[]): Entity[] {
  const starts = cycle.map(({ declaredAt }) => declaredAt?.start ?? Infinity);
  const first = starts.indexOf(starts.reduce((a, b) => Math.min(a, b)));
  return [...cycle.slice(first), ...cycle.slice(0, first)];
}

export function referenceLines(context: Context, cycle: readonly Entity[]): string {
  return cycle
    .map(({ name, declaredAt }, index) =>
      seeAlso(context, declaredAt, `${name} refers to ${cycle[(index + 1) % cycle.length].name}`),
    )
    .join("");
}

export function reportCycle(context: Context, cycle: readonly Entity[]): void {
  const { name, kind, declaredAt } = cycle[0];
  const heading = kind === "type" ? "invalid recursive type" : "invalid cycle in declaration";
  const message =
    cycle.length === 1
      ? `${heading}: ${name} refers to itself`
      : `${heading} ${kind === "type" ? "" : "of "}${name}${referenceLines(context, cycle)}`;
  const explanation = `${name} is defined by means of itself. A type can contain itself only through a pointer, a slice or a map.`;
  if (declaredAt) report(context, declaredAt, message, explanation);
}

/** The types that a value holds in place, as opposed to pointing at them. */
function heldInPlace(type: Type): readonly Type[] {
  return type.kind === "array" ? [type.element] : type.kind === "struct" ? type.fields.map((field) => field.type) : [];
}

/** An expression cannot have a type whose declaration that very expression is a part of. */
export function hasFiniteSize(context: Context, type: Type): boolean {
  const { definitions, resolving, finiteSizes } = context.state;
  const definition = type.kind === "named" ? definitions.get(type.origin ?? type) : undefined;
  if (!definition && type.kind !== "array" && type.kind !== "struct") return true;
  const known = finiteSizes.get(type);
  if (known !== undefined) return known;
  const start = definition ? resolving.indexOf(definition.entity) : -1;
  if (start >= 0) {
    reportCycle(context, fromFirstInSource(resolving.slice(start)));
    return false;
  }
  if (definition) resolving.push(definition.entity);
  const parts = definition?.type ? [definition.type] : heldInPlace(type);
  const isFinite = parts.every((part) => hasFiniteSize(context, part));
  if (definition) resolving.pop();
  finiteSizes.set(type, isFinite);
  return isFinite;
}

/** Refuses a type that contains itself, or an interface that embeds itself. */
export function checkContainment(context: Context, root: NamedType): void {
  const { definitions, validTypes } = context.state;
  const path: { type: NamedType; definition: Definition }[] = [];

  // `around` holds the types whose definitions we are inside; a type argument is outside its own instance.
  function visit(type: Type, around: readonly NamedType[]): boolean {
    spendEffort(around.length);
    const instance = around.at(-1);
    if (type.kind === "parameter") {
      const argument = instance?.typeArguments[instance.origin?.typeParameters.indexOf(type) ?? -1];
      return !argument || visit(argument, around.slice(0, -1));
    }
    if (validTypes.has(type)) return true;
    const embedded = type.kind === "interface" ? type.written?.embedded.flat().map((term) => term.type) : undefined;
    const isValid =
      type.kind === "named"
        ? visitNamed(type, around)
        : (embedded ?? heldInPlace(type)).every((part) => visit(part, around));
    if (isValid && !findPart(type, (part) => part.kind === "parameter")) validTypes.add(type);
    return isValid;
  }

  function visitNamed(type: NamedType, around: readonly NamedType[]): boolean {
    const definition = definitions.get(type.origin ?? type);
    if (!definition?.type) return true;
    if (around.includes(type)) {
      const cycle = path.slice(path.findIndex((step) => step.type === type));
      reportCycle(
        context,
        cycle.map((step) => step.definition.entity),
      );
      definition.type = invalidType;
      return false;
    }
    path.push({ type, definition });
    const isValid = visit(definition.type, [...around, type]);
    path.pop();
    return isValid;
  }

  visit(root, []);
}
