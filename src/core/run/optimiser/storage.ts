import type { Variable } from "../../check/entities.ts";
import { lookupMember } from "../../check/members.ts";
import { withoutParentheses } from "../../check/parentheses.ts";
import { sizeOf } from "../../check/sizes.ts";
import { type Type, underlying } from "../../check/types.ts";
import type { Expression, Selector } from "../../syntax/tree.ts";
import { zeroValue } from "../aggregates.ts";
import { entityIn, isBlank } from "../tree-queries.ts";
import type { Knowledge, Stored } from "./knowledge.ts";
import { concrete, type Scan, typeOf } from "./scan.ts";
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
  const fields = whole?.kind === "fields" ? [...whole.fields] : [];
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

function addressOf(scan: Scan, place: Expression): Address | undefined {
  const node = withoutParentheses(place);
  const constant = scan.program.facts.get(node)?.constant;
  if (constant?.kind === "int") return { place: `${constant.value}`, variables: [] };
  const entity = entityIn(scan.program, node);
  if (entity) return entity.kind === "variable" ? addressOfVariable(entity) : undefined;
  if (node.kind !== "selector" && node.kind !== "index" && node.kind !== "unary") return undefined;
  const outer = addressOf(scan, node.operand);
  if (!outer) return undefined;
  if (node.kind === "selector") return { ...outer, place: `${outer.place}.${node.name.name}` };
  if (node.kind === "unary") return { ...outer, place: `${outer.place}${node.operator}` };
  const index = underlying(typeOf(scan, node.operand)).kind === "map" ? undefined : addressOf(scan, node.indices[0]);
  return index && { place: `${outer.place}[${index.place}]`, variables: [...outer.variables, ...index.variables] };
}

/** Two variables, or two fields or constant elements of one thing. */
function areApart(a: string, b: string): boolean {
  const [first, second] = [a, b].map((place) => /^(.*)(?:\.[^.[\]*]+|\[\d+\])$|^@\d+$/.exec(place));
  return a !== b && first !== null && second !== null && first[1] === second[1];
}

function storeAt({ state }: Scan, address: Address | undefined, knowledge: Knowledge): void {
  const kept = address ? state.memory.filter(({ place }) => areApart(place, address.place)) : [];
  state.memory = address ? [{ ...address, knowledge }, ...kept].slice(0, MOST_STORES) : [];
}

export function read(scan: Scan, place: Expression): Knowledge {
  const register = registerOf(scan, place);
  if (register) return fieldAt(scan.state.registers.get(register.variable), register.path);
  const address = addressOf(scan, place);
  return scan.state.memory.find((stored) => stored.place === address?.place)?.knowledge;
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
  if (!register) return storeAt(scan, addressOf(scan, place), knowledge);
  const { variable, path } = register;
  writeVariable(scan, variable, withField(scan.state.registers.get(variable), path, knowledge));
}
