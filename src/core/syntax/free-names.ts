import type { Declaration, Expression, FieldNode, Identifier, Statement } from "./tree.ts";
import { childrenOf } from "./walk.ts";

/** A name that the code uses and does not declare. */
export interface FreeName {
  readonly identifier: Identifier;
  /** The `X` of `name.X`. */
  readonly member: string | undefined;
}

type Node = Expression | Statement | Declaration;

interface Walk {
  readonly found: FreeName[];
  /** How many open scopes declare each name. */
  readonly bindings: Map<string, number>;
  /** The names declared so far, innermost last. */
  readonly declared: string[];
  /** Fields can share one type node. */
  readonly seen: Set<object>;
}

/** In source order, once for each use. */
export function freeNames(node: Node): FreeName[] {
  const walk: Walk = { found: [], bindings: new Map(), declared: [], seen: new Set() };
  visit(walk, node);
  return walk.found;
}

function isNode(value: object): value is Node {
  return "kind" in value;
}

function declare(walk: Walk, names: readonly (Expression | undefined)[]): void {
  for (const name of names) {
    if (name?.kind !== "identifier") continue;
    walk.declared.push(name.name);
    walk.bindings.set(name.name, (walk.bindings.get(name.name) ?? 0) + 1);
  }
}

function use(walk: Walk, identifier: Identifier, member?: string): void {
  if (!walk.bindings.get(identifier.name)) walk.found.push({ identifier, member });
}

function visitAll(walk: Walk, nodes: readonly (object | undefined)[]): void {
  for (const node of nodes) if (node) visit(walk, node);
}

function visitFields(walk: Walk, fields: readonly FieldNode[]): void {
  for (const { type } of fields) visit(walk, type);
}

function visit(walk: Walk, node: object): void {
  if (walk.seen.has(node)) return;
  walk.seen.add(node);
  const outerCount = walk.declared.length;
  if (isNode(node)) visitNode(walk, node);
  else visitAll(walk, childrenOf(node));
  if (isNode(node) && ["assignment", "declaration", "constant", "variable", "type", "labeled"].includes(node.kind))
    return;
  for (const name of walk.declared.splice(outerCount)) walk.bindings.set(name, (walk.bindings.get(name) ?? 1) - 1);
}

function visitNode(walk: Walk, node: Node): void {
  const namesOf = (fields: readonly FieldNode[]): (Identifier | undefined)[] => fields.map(({ name }) => name);
  switch (node.kind) {
    case "identifier":
      use(walk, node);
      break;
    case "selector":
      if (node.operand.kind === "identifier") use(walk, node.operand, node.name.name);
      else visit(walk, node.operand);
      break;
    case "composite": {
      // Elsewhere a bare key is most likely a field's name.
      const keysAreValues = node.type !== undefined && /^(?:map|array|slice)-type$/.test(node.type.kind);
      visitAll(walk, [node.type]);
      for (const { key, value } of node.elements)
        visitAll(walk, [keysAreValues || key?.kind !== "identifier" ? key : undefined, value]);
      break;
    }
    case "struct-type":
      visitFields(walk, node.fields);
      break;
    case "interface-type":
      visitFields(walk, node.elements);
      break;
    case "function-type":
      visitFields(walk, [...node.parameters, ...node.results]);
      break;
    case "function":
    case "function-literal": {
      const leading =
        node.kind === "function" ? [...node.typeParameters, ...(node.receiver ? [node.receiver] : [])] : [];
      declare(walk, namesOf(leading));
      visitFields(walk, leading);
      visit(walk, node.type);
      declare(walk, namesOf([...node.type.parameters, ...node.type.results]));
      visitAll(walk, [node.body]);
      break;
    }
    case "constant":
    case "variable":
      visitAll(walk, [node.type, ...node.values]);
      declare(walk, node.names);
      break;
    case "type":
      declare(walk, [node.name]);
      visit(walk, {
        kind: "function-literal",
        type: { kind: "function-type", parameters: node.typeParameters, results: [] },
        body: node.type,
      });
      break;
    case "assignment":
    case "range":
      visitAll(walk, node.kind === "range" ? [node.operand] : node.values);
      (node.defines ? declare : visitAll)(walk, node.targets);
      if (node.kind === "range") visit(walk, node.body);
      break;
    case "switch":
      visitAll(walk, [node.init, node.tag, ...node.clauses]);
      break;
    case "type-switch":
      visitAll(walk, [node.init, node.operand]);
      declare(walk, [node.name]);
      visitAll(walk, node.clauses);
      break;
    case "labeled":
      visit(walk, node.statement);
      break;
    case "branch":
      break;
    default:
      visitAll(walk, childrenOf(node));
  }
}
