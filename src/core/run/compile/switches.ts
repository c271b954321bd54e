import { basic } from "../../check/types.ts";
import type { CaseClause, Expression, Switch, TypeSwitch } from "../../syntax/tree.ts";
import { concrete, typeOf } from "../instantiation.ts";
import { endsInFallthrough, entityIn } from "../tree-queries.ts";
import type { Boxed } from "../values.ts";
import { typeTest, unboxing } from "./assertions.ts";
import { type Compiled, type Context, type Evaluate, inScope, newSlot } from "./context.ts";
import { compileInCallOrder, inCallOrder, withPrecomputed } from "./evaluation-order.ts";
import { compileExpression, owned } from "./expressions.ts";
import { emit, emitJump, type Execute, newLabel, ONWARD, place } from "./listing.ts";
import { compileComparison } from "./operators.ts";
import { compileStatement, compileStatements, withJumpTarget } from "./statements.ts";
import { declareVariable } from "./variables.ts";

/** What differs between the two kinds of switch. */
interface SwitchParts {
  /** Evaluates the operand, once, ahead of the code that chooses a clause. */
  readonly withOperand: (compileChoice: () => Execute) => Execute;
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
  const choose = parts.withOperand(() => {
    const tests = clauses.flatMap(({ clause, label }) =>
      (clause.cases ?? []).map((written) => ({ label, matches: parts.compileTest(written) })),
    );
    return (frame) => {
      for (const { label, matches } of tests) if (matches(frame)) return label.signal;
      return fallback.signal;
    };
  });
  emit(listing, node, choose);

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

export function compileSwitch(context: Context, node: Switch, name: string | undefined): void {
  const { tag } = node;
  const operands = tag ? [tag] : [];
  compileStatement(context, node.init);
  compileClauses(context, node, name, {
    withOperand: (compileChoice) =>
      inCallOrder(context, operands, () => withPrecomputed(context, operands, compileChoice)),
    compileTest: (written) =>
      inCallOrder(context, [written], () => {
        const value = compileExpression(context, written);
        if (tag) return compileComparison(context, written, "==", compileExpression(context, tag), value);
        const truth: Compiled = { span: written, type: basic("bool"), evaluate: () => true };
        return value.type.kind === "basic" ? value.evaluate : compileComparison(context, written, "==", truth, value);
      }),
  });
}

export function compileTypeSwitch(context: Context, node: TypeSwitch, name: string | undefined): void {
  const { program } = context.run;
  const slot = newSlot(context);
  compileStatement(context, node.init);
  compileClauses(context, node, name, {
    withOperand(compileChoice) {
      const [operand, choose] = [compileInCallOrder(context, node.operand), compileChoice()];
      return (frame) => {
        frame[slot] = operand(frame);
        return choose(frame);
      };
    },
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
