import type { Variable } from "../../check/entities.ts";
import { lookupMember } from "../../check/members.ts";
import { withoutParentheses } from "../../check/parentheses.ts";
import { sizeOf } from "../../check/sizes.ts";
import { type Type, underlying } from "../../check/types.ts";
import type { Expression, Selector } from "../../syntax/tree.ts";
import { isAggregate, zeroValue } from "../aggregates.ts";
import { concrete, typeOf } from "../instantiation.ts";
import { entityIn, isBlank } from "../tree-queries.ts";
import { constantOf, type Knowledge, type Stored } from "./knowledge.ts";
import type { Scan } from "./scan.ts";
import { usageOf } from "./usage.ts";

// The compiler follows a value through registers, and through memory only from a store to the loads just after.

const MOST_FIELDS = 4;
const MOST_BYTES = 32;
/** How many stores back a load looks. */
const MOST_STORES = 4;

export function fitsRegisters(type: Type): boolean {
  const shape = underlying(type);
  if (shape.kind !== "struct") return shape.kind !== "array";
  const { fields } = shape;
  return (
    fields.length <= MOST_FIELDS &&
    sizeOf(type, "arm64") <= MOST_BYTES &&
    fields.every((field) => fitsRegisters(field.type))
  );
}

function isInRegisters(scan: Scan, variable: Variable): boolean {
  const isShared = variable.isAddressed || (variable.isCaptured && usageOf(scan.program).reassigned.has(variable));
  return !variable.isGlobal && !isShared && fitsRegisters(concrete(scan, variable.type));
}

export function zeroKnowledge(type: Type): Knowledge {
  const shape = underlying(type);
  if (shape.kind === "basic") return { kind: "constant", value: zeroValue(type) };
  if (shape.kind !== "struct" || !fitsRegisters(type)) return undefined;
  return { kind: "fields", fields: shape.fields.map((field) => zeroKnowledge(field.type)) };
}

/** The field indices of a selector that passes no pointer. */
export function directPath(scan: Scan, { operand, name }: Selector): readonly number[] | undefined {
  const member = lookupMember(typeOf(scan, operand), name.name, "main");
  return member?.kind === "field" && !member.indirect ? member.path : undefined;
}

export function fieldAt(knowledge: Knowledge, path: readonly number[]): Knowledge {
  return path.reduce(
    (outer: Knowledge, index) => (outer?.kind === "fields" ? outer.fields[index] : undefined),
    knowledge,
  );
}

function withField(whole: Knowledge, [index, ...rest]: readonly number[], field: Knowledge): Knowledge {
  if (index === undefined) return field;
  const fields = whole?.kind === "fields" ? whole.fields.slice() : [];
  fields[index] = withField(fields[index], rest, field);
  return { kind: "fields", fields };
}

function registerOf(scan: Scan, place: Expression): { variable: Variable; path: readonly number[] } | undefined {
  const node = withoutParentheses(place);
  const entity = entityIn(scan.program, node);
  if (entity)
    return entity.kind === "variable" && isInRegisters(scan, entity) ? { variable: entity, path: [] } : undefined;
  const path = node.kind === "selector" ? directPath(scan, node) : undefined;
  const outer = node.kind === "selector" && path ? registerOf(scan, node.operand) : undefined;
  return outer && path && { variable: outer.variable, path: [...outer.path, ...path] };
}

type Address = Omit<Stored, "knowledge">;

function addressOfVariable(variable: Variable): Address {
  return { place: `@${variable.declaredAt?.start}`, variables: [variable] };
}

function addressOfField({ place, variables }: Address, index: number): Address {
  return { place: `${place}.${index}`, variables };
}

function pointeeOf(scan: Scan, pointer: Expression): Address | undefined {
  const known = registerOf(scan, pointer) && read(scan, pointer);
  if (known && "place" in known && known.place) return { place: known.place, variables: [] };
  const holder = addressOf(scan, pointer);
  return holder && { ...holder, place: `${holder.place}*` };
}

function addressOf(scan: Scan, place: Expression): Address | undefined {
  const node = withoutParentheses(place);
  const entity = entityIn(scan.program, node);
  if (entity) return entity.kind === "variable" ? addressOfVariable(entity) : undefined;
  if (node.kind !== "selector" && node.kind !== "index" && node.kind !== "unary") return undefined;
  const isIndirect = ["pointer", "slice"].includes(underlying(typeOf(scan, node.operand)).kind);
  const outer = isIndirect ? pointeeOf(scan, node.operand) : addressOf(scan, node.operand);
  if (!outer) return undefined;
  if (node.kind === "unary") return isIndirect ? outer : { ...outer, place: `${outer.place}${node.operator}` };
  if (node.kind === "selector") {
    const member = lookupMember(typeOf(scan, node.operand), node.name.name, "main");
    // An embedded field on the way may be a pointer to anywhere.
    if (member?.kind !== "field" || (member.indirect && member.path.length > 1)) return undefined;
    return member.path.reduce(addressOfField, outer);
  }
  if (underlying(typeOf(scan, node.operand)).kind === "map") return undefined;
  const constant = scan.program.facts.get(node.indices[0])?.constant;
  if (constant?.kind === "int") return addressOfField(outer, Number(constant.value));
  const index = addressOf(scan, node.indices[0]);
  return index && { place: `${outer.place}[${index.place}]`, variables: [...outer.variables, ...index.variables] };
}

/** Two variables, or two fields or constant elements of one thing, or parts of those. */
function areApart(a: string, b: string): boolean {
  const [first, second] = [a.split("."), b.split(".")];
  const fork = first.findIndex((step, at) => step !== second[at]);
  if (fork < 0 || fork === second.length) return false;
  return [first, second].every((steps) => steps.slice(fork).every((step) => /^@?\d+$/.test(step)));
}

function storeAt(scan: Scan, address: Address | undefined, knowledge: Knowledge): void {
  if (address && knowledge?.kind === "fields") {
    // Whatever the list leaves out is overwritten too.
    scan.state.memory = scan.state.memory.filter(({ place }) => areApart(place, address.place));
    knowledge.fields.forEach((field, at) => storeAt(scan, addressOfField(address, at), field));
    return;
  }
  const { state } = scan;
  const kept = address ? state.memory.filter(({ place }) => areApart(place, address.place)) : [];
  state.memory = address ? [{ ...address, knowledge }, ...kept].slice(0, MOST_STORES) : [];
}

export function read(scan: Scan, place: Expression): Knowledge {
  const register = registerOf(scan, place);
  if (register) return fieldAt(scan.state.registers.get(register.variable), register.path);
  const address = addressOf(scan, place);
  return address && !scan.loadsLate ? loadFrom(scan, address.place, typeOf(scan, place)) : undefined;
}

export function loadFrom(scan: Scan, place: string, type: Type): Knowledge {
  const { memory } = scan.state;
  if (!isAggregate(type)) return memory.find((stored) => stored.place === place)?.knowledge;
  // Copying what was just stored becomes the same stores again, unless one of them is wider than a register.
  const parts = memory.filter((stored) => stored.place.startsWith(`${place}.`));
  if (!fitsRegisters(type) && parts.some(({ knowledge }) => typeof constantOf(knowledge) === "string"))
    return undefined;
  return parts.reduce((whole: Knowledge, part) => {
    const path = part.place.split(".").slice(place.split(".").length).map(Number);
    return path.every((index) => index < MOST_BYTES) ? withField(whole, path, part.knowledge) : whole;
  }, undefined);
}

/** `&place`, where it is the same place whatever the variables hold. */
export function pointerAt(scan: Scan, place: Expression): Knowledge {
  const address = addressOf(scan, place);
  if (!address || /[*[]/.test(address.place)) return undefined;
  // Each inlined copy of a function has variables of its own, which their places do not tell apart.
  const isAmbiguous = scan.plan.inlineDepth > 0 && address.variables.some((variable) => !variable.isGlobal);
  return isAmbiguous ? undefined : { kind: "pointer", place: address.place };
}

/** The place of what `&T{…}` or a slice literal makes. */
export function allocate(scan: Scan, contents: Knowledge): string {
  // No variable's place starts with a zero.
  const place = `@0${scan.counts.allocations++}`;
  storeAt(scan, { place, variables: [] }, contents);
  return place;
}

export function writeVariable(scan: Scan, variable: Variable, knowledge: Knowledge): void {
  if (!isInRegisters(scan, variable)) return storeAt(scan, addressOfVariable(variable), knowledge);
  const { state } = scan;
  if (knowledge) state.registers.set(variable, knowledge);
  else state.registers.delete(variable);
  const isAffected = (stored: Stored): boolean => stored.variables.includes(variable);
  if (state.memory.some(isAffected)) state.memory = state.memory.filter((stored) => !isAffected(stored));
}

export function write(scan: Scan, place: Expression, knowledge: Knowledge): void {
  if (isBlank(place)) return;
  const register = registerOf(scan, place);
  if (!register) {
    // A large literal is built right in a variable only if nothing else can see that variable.
    const entity = entityIn(scan.program, place);
    const variable = entity?.kind === "variable" ? entity : undefined;
    const isPrivate = variable && !variable.isGlobal && !variable.isAddressed;
    const isFollowed = isPrivate || fitsRegisters(variable ? concrete(scan, variable.type) : typeOf(scan, place));
    return storeAt(scan, addressOf(scan, place), isFollowed ? knowledge : undefined);
  }
  const { variable, path } = register;
  writeVariable(scan, variable, withField(scan.state.registers.get(variable), path, knowledge));
}
