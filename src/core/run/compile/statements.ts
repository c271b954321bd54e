import type { Branch, Expression, If, Statement } from "../../syntax/tree.ts";
import { compileAssignment, compileReturn, compileUpdate, compileVariableDeclaration } from "./assignments.ts";
import { type Context, inScope, isTraced, type JumpTarget } from "./context.ts";
import { compileDefer } from "./defers.ts";
import { compileInCallOrder } from "./evaluation-order.ts";
import { emit, emitBranch, emitJump, type Label, newLabel, ONWARD, place } from "./listing.ts";
import { compileFor } from "./loops.ts";
import { compileRange } from "./ranges.ts";
import { hoistRecursion } from "./recursion.ts";
import { compileSwitch, compileTypeSwitch } from "./switches.ts";

/** Adds a statement's instructions to the function's listing. */
export function compileStatement(context: Context, node: Statement | undefined, name?: string): void {
  const { listing } = context;
  if (node) hoistRecursion(context, expressionsOf(node));
  switch (node?.kind) {
    case undefined:
    case "empty":
      return;
    case "block":
      return compileStatements(context, node.statements);
    case "expression": {
      const evaluate = compileInCallOrder(context, node.expression);
      return emit(listing, node, (frame) => {
        evaluate(frame);
        return ONWARD;
      });
    }
    case "assignment":
      return emit(listing, node, compileAssignment(context, node));
    case "update":
      return emit(listing, node, compileUpdate(context, node));
    case "declaration":
      return node.declarations.forEach((declaration) => {
        if (declaration.kind === "variable") {
          hoistRecursion(context, declaration.values);
          emit(listing, declaration, compileVariableDeclaration(context, declaration));
        } else if (isTraced(context)) {
          emit(listing, declaration, context.run.tracer.instruments.traceConstantDeclaration(context, declaration));
        }
      });
    case "labeled":
      place(listing, labelNamed(context, node.label.name));
      return compileStatement(context, node.statement, node.label.name);
    case "branch":
      return compileBranch(context, node);
    case "return":
      return emit(listing, node, compileReturn(context, node));
    case "defer":
      return emit(listing, node, compileDefer(context, node));
    case "if":
      return inScope(context, () => compileIf(context, node));
    case "for":
      return inScope(context, () => compileFor(context, node, name));
    case "range":
      return inScope(context, () => compileRange(context, node, name));
    case "switch":
      return inScope(context, () => compileSwitch(context, node, name));
    case "type-switch":
      return inScope(context, () => compileTypeSwitch(context, node, name));
  }
}

/** What a simple statement evaluates. */
function expressionsOf(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case "expression":
      return [node.expression];
    case "assignment":
      return [...node.targets, ...node.values];
    case "update":
      return node.value ? [node.target, node.value] : [node.target];
    case "return":
      return node.values;
    default:
      return [];
  }
}

export function compileStatements(context: Context, statements: readonly Statement[]): void {
  inScope(context, () => statements.forEach((statement) => compileStatement(context, statement)));
}

function labelNamed({ labels }: Context, name: string): Label {
  const label = labels.get(name) ?? newLabel();
  labels.set(name, label);
  return label;
}

function compileBranch(context: Context, node: Branch): void {
  const { keyword, label: written } = node;
  // The next clause comes next in the listing.
  if (keyword === "fallthrough") return;
  if (keyword === "goto" && written) {
    const label = labelNamed(context, written.name);
    return emit(context.listing, node, () => label.signal);
  }
  const label = context.jumpTargets
    .filter(({ name }) => !written || name === written.name)
    .map((target) => (keyword === "break" ? target.onBreak : target.onContinue))
    .findLast((candidate) => candidate !== undefined);
  if (!label) throw new Error(`${keyword} has nowhere to go`);
  emitJump(context.listing, node, label);
}

function compileIf(context: Context, node: If): void {
  const { listing } = context;
  const [otherwise, end] = [newLabel(), newLabel()];
  compileStatement(context, node.init);
  hoistRecursion(context, [node.condition]);
  const condition = compileInCallOrder(context, node.condition);
  emitBranch(listing, node.condition, condition, undefined, otherwise);
  compileStatement(context, node.then);
  if (node.otherwise) emitJump(listing, node, end);
  place(listing, otherwise);
  compileStatement(context, node.otherwise);
  place(listing, end);
}

/** Compiles the inside of a statement that `break`, and in a loop `continue`, can leave. */
export function withJumpTarget(context: Context, target: JumpTarget, compile: () => void): void {
  context.jumpTargets.push(target);
  compile();
  context.jumpTargets.pop();
}
