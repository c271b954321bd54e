import type { Branch, Expression, For, If, Range, Statement, Switch, Update } from "../../syntax/tree.ts";
import { endsInFallthrough, entityIn, isBlank } from "../tree-queries.ts";
import { rightOperand, translateExpression } from "./expressions.ts";
import { arithmetic, comparison } from "./operations.ts";
import { Untranslatable } from "./scalars.ts";
import { get, inBlock, localOf, newLocal, scalarAt, set, tick, type Translation } from "./translation.ts";
import { type Bytes, constant, EMPTY, I32, I64, index, op } from "./wasm.ts";

/** Statements that a pass may never reach. If they cannot be translated, reaching them gives the pass up. */
export function translateOrTrap(translation: Translation, statements: readonly Statement[]): Bytes {
  try {
    return statements.map((statement) => translateStatement(translation, statement));
  } catch (error) {
    if (error instanceof Untranslatable) return op.trap;
    throw error;
  }
}

export function translateStatement(translation: Translation, node: Statement | undefined, label?: string): Bytes {
  const values = (expressions: readonly Expression[]): Bytes =>
    expressions.map((expression) => translateExpression(translation, expression));
  switch (node?.kind) {
    case undefined:
    case "empty":
      return [];
    case "block":
      return node.statements.map((statement) => translateStatement(translation, statement));
    case "labeled":
      return translateStatement(translation, node.statement, node.label.name);
    case "assignment":
      return [values(node.values), assignAll(translation, node.targets)];
    case "declaration":
      return node.declarations.map((each) => {
        if (each.kind !== "variable") return [];
        if (each.values.length > 0) return [values(each.values), assignAll(translation, each.names)];
        const locals = each.names.filter((name) => !isBlank(name)).map((name) => localAt(translation, name));
        return locals.map((local) => [constant(translation.locals[local], 0), set(local)]);
      });
    case "update":
      return translateUpdate(translation, node);
    case "if":
      return translateIf(translation, node);
    case "switch":
      return translateSwitch(translation, node, label);
    case "for":
      return translateFor(translation, node, label);
    case "range":
      return translateRange(translation, node, label);
    case "branch":
      return translateBranch(translation, node);
    case "return":
      if (!translation.results) throw new Untranslatable();
      return [node.values.length > 0 ? values(node.values) : translation.results.map(get), op.return];
    default:
      throw new Untranslatable();
  }
}

function localAt(translation: Translation, target: Expression): number {
  const entity = entityIn(translation.program, target);
  if (entity?.kind !== "variable") throw new Untranslatable();
  return localOf(translation, entity);
}

/** Takes the values from the stack, the last first. */
function assignAll(translation: Translation, targets: readonly Expression[]): Bytes {
  const locals = targets.map((target) => (isBlank(target) ? undefined : localAt(translation, target)));
  // Of two assignments to one variable, the later stands.
  return locals
    .map((local, at) => (local === undefined || locals.includes(local, at + 1) ? op.drop : set(local)))
    .reverse();
}

function translateUpdate(translation: Translation, { target, operator, value }: Update): Bytes {
  const [local, scalar] = [localAt(translation, target), scalarAt(translation, target)];
  const [operand, right] = value ? rightOperand(translation, operator, value) : [constant(scalar.wasm, 1), scalar];
  return [get(local), operand, arithmetic(translation, operator, scalar, right), set(local)];
}

function choose(translation: Translation, condition: Bytes, then: readonly Statement[], otherwise: () => Bytes): Bytes {
  const branches = (): Bytes => [translateOrTrap(translation, then), op.else, otherwise()];
  return [condition, inBlock(translation, [op.if, EMPTY], {}, branches)];
}

function translateIf(translation: Translation, { init, condition, then, otherwise }: If): Bytes {
  const test = [translateStatement(translation, init), translateExpression(translation, condition)];
  return choose(translation, test, then.statements, () => translateOrTrap(translation, otherwise ? [otherwise] : []));
}

function translateSwitch(translation: Translation, { init, tag, clauses }: Switch, label: string | undefined): Bytes {
  if (clauses.some(({ statements }) => endsInFallthrough(statements))) throw new Untranslatable();
  const scalar = tag ? scalarAt(translation, tag) : { wasm: I32 };
  const held = newLocal(translation, scalar.wasm);
  const start = [
    translateStatement(translation, init),
    tag ? translateExpression(translation, tag) : constant(I32, true),
    set(held),
  ];
  const matches = ([first, ...rest]: readonly Expression[]): Bytes => [
    [get(held), translateExpression(translation, first), comparison("==", scalar)],
    rest.length > 0 ? [op.if, I32, constant(I32, true), op.else, matches(rest), op.end] : [],
  ];
  function from(at: number): Bytes {
    if (at === clauses.length)
      return translateOrTrap(translation, clauses.find(({ cases }) => !cases)?.statements ?? []);
    const { cases, statements } = clauses[at];
    return cases ? choose(translation, matches(cases), statements, () => from(at + 1)) : from(at + 1);
  }
  return [start, inBlock(translation, [op.block, EMPTY], { ends: "break", label }, () => from(0))];
}

/** One pass's statements, in the block that `continue` leaves. */
export function translateBody(translation: Translation, { body }: For | Range, label: string | undefined): Bytes {
  return inBlock(translation, [op.block, EMPTY], { ends: "continue", label }, () =>
    translateStatement(translation, body),
  );
}

function repeat(translation: Translation, label: string | undefined, condition: Bytes, pass: () => Bytes): Bytes {
  return inBlock(translation, [op.block, EMPTY], { ends: "break", label }, () =>
    inBlock(translation, [op.loop, EMPTY], {}, () => [condition, op.not, op.branchIf, 1, tick(), pass(), op.branch, 0]),
  );
}

export function translateCondition(translation: Translation, { condition }: For): Bytes {
  return condition ? translateExpression(translation, condition) : constant(I32, true);
}

function translateFor(translation: Translation, node: For, label: string | undefined): Bytes {
  const pass = (): Bytes => [translateBody(translation, node, label), translateStatement(translation, node.post)];
  return [
    translateStatement(translation, node.init),
    repeat(translation, label, translateCondition(translation, node), pass),
  ];
}

/** One pass of a range over an integer, with `key` moved on. */
export function translateRangePass(
  translation: Translation,
  node: Range,
  key: number,
  label: string | undefined,
): Bytes {
  if (!scalarAt(translation, node.operand).format) throw new Untranslatable();
  const named = node.targets.length > 0 ? [get(key), assignAll(translation, node.targets)] : [];
  return [named, translateBody(translation, node, label), get(key), constant(I64, 1), op.add, set(key)];
}

function translateRange(translation: Translation, node: Range, label: string | undefined): Bytes {
  const [key, count] = [newLocal(translation, I64), newLocal(translation, I64)];
  const isLeft = [get(key), get(count), comparison("<", scalarAt(translation, node.operand))];
  return [
    [translateExpression(translation, node.operand), set(count), constant(I64, 0), set(key)],
    repeat(translation, label, isLeft, () => translateRangePass(translation, node, key, label)),
  ];
}

function translateBranch({ blocks }: Translation, { keyword, label }: Branch): Bytes {
  const at = blocks.findLastIndex((block) => block.ends === keyword && (!label || block.label === label.name));
  if (at < 0) throw new Untranslatable();
  return [op.branch, index(blocks.length - 1 - at)];
}
