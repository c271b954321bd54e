import { basic } from "../../check/types.ts";
import type { CaseClause, Expression, Switch, TypeSwitch } from "../../syntax/tree.ts";
import { concrete, typeOf } from "../instantiation.ts";
import { endsInFallthrough, entityIn } from "../tree-queries.ts";
import type { Boxed } from "../values.ts";
import { typeTest, unboxing } from "./assertions.ts";
import { type Compiled, type Context, type Evaluate, inScope, newSlot } from "./context.ts";
import { inCallOrder } from "./evaluation-order.ts";
import { compileExpression, compileOwned, owned } from "./expressions.ts";
import { emit, emitBranch, emitJump, type Execute, newLabel, ONWARD, place } from "./listing.ts";
import { storeInSlot } from "./open-calls.ts";
import { compileComparison } from "./operators.ts";
import { hoistRecursion } from "./recursion.ts";
import { compileStatement, compileStatements, withJumpTarget } from "./statements.ts";
import { declareVariable } from "./variables.ts";

/** What differs between the two kinds of switch. */
interface SwitchParts {
  readonly compileTest: (written: Expression) => Evaluate;
  readonly compileOpening?: (clause: CaseClause) => Execute | undefined;
}

function compileClauses(
  context: Context,
  node: Switch | TypeSwitch,
  name: string | undefined,
  parts: SwitchParts,
): void {
  const { listing } = context;
  const onBreak = newLabel();
  const clauses = node.clauses.map((clause) => ({ clause, label: newLabel() }));
  const fallback = clauses.find(({ clause }) => !clause.cases)?.label ?? onBreak;
  for (const { clause, label } of clauses) {
    for (const written of clause.cases ?? []) emitBranch(listing, node, parts.compileTest(written), label);
  }
  emitJump(listing, node, fallback);

  withJumpTarget(context, { name, onBreak }, () => {
    for (const { clause, label } of clauses) {
      place(listing, label);
      inScope(context, () => {
        emit(listing, clause, parts.compileOpening?.(clause));
        compileStatements(context, clause.statements);
      });
      if (!endsInFallthrough(clause.statements)) emitJump(listing, clause, onBreak);
    }
  });
  place(listing, onBreak);
}

/** Evaluates a switch's operand, once, and gives the slot that then holds it. */
function compileOperand(context: Context, node: Switch | TypeSwitch, operand: Expression): number {
  hoistRecursion(context, [operand]);
  const evaluate = inCallOrder(context, [operand], () => compileOwned(context, operand));
  const slot = newSlot(context);
  emit(context.listing, node, (frame) => {
    storeInSlot(context.run, frame, slot, evaluate(frame));
    return ONWARD;
  });
  return slot;
}

export function compileSwitch(context: Context, node: Switch, name: string | undefined): void {
  const { tag } = node;
  compileStatement(context, node.init);
  if (tag) context.precomputed.set(tag, compileOperand(context, node, tag));
  compileClauses(context, node, name, {
    compileTest(written) {
      hoistRecursion(context, [written]);
      return inCallOrder(context, [written], () => {
        const value = compileExpression(context, written);
        if (tag) return compileComparison(context, written, "==", compileExpression(context, tag), value);
        const truth: Compiled = { span: written, type: basic("bool"), evaluate: () => true };
        return value.type.kind === "basic" ? value.evaluate : compileComparison(context, written, "==", truth, value);
      });
    },
  });
}

export function compileTypeSwitch(context: Context, node: TypeSwitch, name: string | undefined): void {
  const { program } = context.run;
  compileStatement(context, node.init);
  const slot = compileOperand(context, node, node.operand);
  compileClauses(context, node, name, {
    compileTest(written) {
      if (entityIn(program, written)?.kind === "nil") return (frame) => frame[slot] === null;
      const holds = typeTest(typeOf(context, written));
      return (frame) => holds(frame[slot] as Boxed | null);
    },
    compileOpening(clause) {
      const variable = program.clauseVariables.get(clause);
      if (!variable) return undefined;
      const type = concrete(context, variable.type);
      const unbox = unboxing(type);
      const value = owned(context, { span: clause, type, evaluate: (frame) => unbox(frame[slot] as Boxed | null) });
      const declare = declareVariable(context, variable);
      return (frame) => {
        declare(frame, value(frame));
        return ONWARD;
      };
    },
  });
}
