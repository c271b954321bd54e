import { isExported } from "../../check/identity.ts";
import { complexPartBitsOf } from "../../check/numeric.ts";
import { underlying, type Field, type StructType, type Type } from "../../check/types.ts";
import { fromGoString, runesOf, toGoString, type GoString } from "../../syntax/utf8.ts";
import { unquote } from "../strconv/unquote.ts";
import { foldCase } from "../unicode/runes.ts";

interface FieldStep {
  readonly index: number;
  readonly field: Field;
}

/** A field as JSON sees it. */
export interface Member {
  readonly name: GoString;
  readonly isNamedByTag: boolean;
  /** The embedded structs on the way to the field. */
  readonly through: readonly FieldStep[];
  readonly last: FieldStep;
  readonly options: readonly string[];
  /** It has the `string` option, and a type to which that applies. */
  readonly isQuoted: boolean;
}

const TAG_ENTRY = / *([!#-9;-~\x80-\xff]+):("(?:[^"\\]|\\.)*")/gy;
const VALID_NAME = /^[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u;

function jsonTag({ tag }: Field): GoString {
  const entry = Array.from(tag.matchAll(TAG_ENTRY)).find(([, key]) => key === "json");
  return (entry && unquote(entry[2])) ?? "";
}

/** The members of a struct itself, and the embedded structs that contribute more. */
function surveyStruct(shape: StructType, through: readonly FieldStep[]): { members: Member[]; embedded: Embedding[] } {
  const [members, embedded]: [Member[], Embedding[]] = [[], []];
  for (const [index, field] of shape.fields.entries()) {
    const type = field.type.kind === "pointer" ? field.type.element : field.type;
    const inner = underlying(type);
    const isEmbeddedStruct = field.embedded && inner.kind === "struct";
    const tag = jsonTag(field);
    if (tag === "-" || !(isEmbeddedStruct || isExported(field.name))) continue;
    const [tagName, ...options] = tag.split(",");
    const isNamedByTag = VALID_NAME.test(fromGoString(tagName));
    const last = { index, field };
    if (isEmbeddedStruct && !isNamedByTag) embedded.push({ type, shape: inner, through: [...through, last] });
    else {
      const isQuoted = options.includes("string") && inner.kind === "basic" && !complexPartBitsOf(type);
      members.push({
        name: isNamedByTag ? tagName : toGoString(field.name),
        isNamedByTag,
        through,
        last,
        options,
        isQuoted,
      });
    }
  }
  return { members, embedded };
}

interface Embedding {
  readonly type: Type;
  readonly shape: StructType;
  readonly through: readonly FieldStep[];
}

function compareDeclarationOrder(a: Member, b: Member): number {
  const [left, right] = [a, b].map(({ through, last }) => [...through, last]);
  const fork = left.findIndex((step, at) => step.index !== right[at].index);
  return left[fork].index - right[fork].index;
}

/** The shallowest field of a name wins, and among those a tagged one. A tie hides the name altogether. */
function collectMembers(root: StructType): Member[] {
  const winners = new Map<GoString, Member | undefined>();
  const visited = new Set<Type>();
  let level: Embedding[] = [{ type: root, shape: root, through: [] }];
  while (level.length > 0) {
    const [candidates, deeper]: [Member[], Embedding[]] = [[], []];
    const known = new Set(visited);
    for (const { type, shape, through } of level) {
      if (known.has(type)) continue;
      const { members, embedded } = surveyStruct(shape, through);
      candidates.push(...members);
      // Go follows only the first of several ways to a struct any further.
      if (!visited.has(type)) deeper.push(...embedded);
      visited.add(type);
    }
    for (const { name } of candidates) {
      if (winners.has(name)) continue;
      const rivals = candidates.filter((rival) => rival.name === name);
      const best = rivals.some((rival) => rival.isNamedByTag) ? rivals.filter((rival) => rival.isNamedByTag) : rivals;
      winners.set(name, best.length === 1 ? best[0] : undefined);
    }
    level = deeper;
  }
  return [...winners.values()].filter((member) => member !== undefined).sort(compareDeclarationOrder);
}

const knownMembers = /* @__PURE__ */ new WeakMap<StructType, readonly Member[]>();

export function membersOf(shape: StructType): readonly Member[] {
  let members = knownMembers.get(shape);
  if (!members) knownMembers.set(shape, (members = collectMembers(shape)));
  return members;
}

/** An exact match, or else the first that differs only in case. */
export function memberForKey(shape: StructType, key: GoString): Member | undefined {
  const members = membersOf(shape);
  const exact = members.find(({ name }) => name === key);
  if (exact) return exact;
  const folded = (name: GoString): string => runesOf(name).map(foldCase).join();
  const wanted = folded(key);
  return members.find(({ name }) => folded(name) === wanted);
}
