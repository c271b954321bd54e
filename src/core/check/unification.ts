import { identical, sameShape, sameTerms } from "./identity.ts";
import { methodSignature } from "./members.ts";
import { commonShape } from "./type-sets.ts";
import { type InterfaceType, type Type, underlying } from "./types.ts";

// https://go.dev/ref/spec#Type_unification_rules

/** What is known of each type parameter being solved for. Those known to be equal share a cell. */
export type Bindings = Map<Type, Cell>;

interface Cell {
  type: Type | undefined;
}

/** "assignable" is loose at the top and exact below; "loose" is loose all the way down. */
type Strictness = "exact" | "assignable" | "loose";

const DEEPEST = 50;

export function unify(bindings: Bindings, a: Type, b: Type, strictness: Strictness, depth = 0): boolean {
  if (a === b) return true;
  if (depth > DEEPEST) return false;
  const again = (x: Type, y: Type, how = strictness): boolean => unify(bindings, x, y, how, depth + 1);
  const [first, second] = [bindings.get(a), bindings.get(b)];
  if (first && second) {
    if (first.type && second.type) return first === second || again(first.type, second.type);
    const [kept, dropped] = first.type ? [first, second] : [second, first];
    for (const [parameter, cell] of bindings) if (cell === dropped) bindings.set(parameter, kept);
    return true;
  }
  if (first) return bind(first, b, strictness, again);
  if (second) return bind(second, a, strictness, again);

  if (strictness !== "exact") {
    const [x, y] = [underlying(a), underlying(b)];
    const sameExactly = (p: Type, q: Type): boolean => again(p, q, "exact");
    if (x.kind === "interface" && y.kind === "interface") {
      const [fewer, more] = x.methods.length > y.methods.length ? [y, x] : [x, y];
      return sameTerms(x, y) && hasMethodsOf(more, fewer, sameExactly);
    }
    if (x.kind === "interface") return hasMethodsOf(b, x, sameExactly);
    if (y.kind === "interface") return hasMethodsOf(a, y, sameExactly);
    const isOneNamed = (a.kind === "named") !== (b.kind === "named");
    if (isOneNamed && a.kind !== "parameter" && b.kind !== "parameter") return again(x, y);
  }
  if (a.kind === "parameter" || b.kind === "parameter") {
    const [parameter, other] = b.kind === "parameter" ? [b, a] : [a, b];
    const shape = commonShape(parameter);
    return shape !== undefined && again(shape, other, "assignable");
  }
  const below = strictness === "loose" || a.kind === "named" ? strictness : "exact";
  return sameShape(a, b, (x, y) => again(x, y, below));
}

function bind(cell: Cell, type: Type, strictness: Strictness, same: (a: Type, b: Type) => boolean): boolean {
  const known = cell.type;
  if (!known) {
    cell.type = type;
    return true;
  }
  if (!same(known, type)) return false;
  const [x, y] = [underlying(known), underlying(type)];
  if (x.kind === "interface" || y.kind === "interface") {
    // Choosing between unlike interfaces would make the result depend on the order of the arguments.
    if (x.kind !== "interface" || y.kind !== "interface" || x.methods.length !== y.methods.length) return false;
    if (known.kind === "named" && type.kind === "named") return identical(known, type);
  }
  if (strictness !== "exact" && known.kind !== "named" && type.kind === "named") cell.type = type;
  return true;
}

function hasMethodsOf(type: Type, wanted: InterfaceType, same: (a: Type, b: Type) => boolean): boolean {
  return wanted.methods.every(({ name, signature }) => {
    const own = methodSignature(type, name);
    return own !== undefined && same(signature, own);
  });
}
