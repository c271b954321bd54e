import { basic } from "../../check/types.ts";
import type { CaseClause, Expression, Statement, Switch, TypeSwitch } from "../../syntax/tree.ts";
import type { Frame } from "../machine.ts";
import { endsInFallthrough, entityIn } from "../tree-queries.ts";
import type { Boxed } from "../values.ts";
import { typeTest, unboxing } from "./assertions.ts";
import {
  type Compiled,
  concrete,
  type Context,
  type Evaluate,
  type Execute,
  inScope,
  ONWARD,
  typeOf,
} from "./context.ts";
import { inCallOrder, withPrecomputed } from "./evaluation-order.ts";
import { compileExpression, owned } from "./expressions.ts";
import { compileComparison } from "./operators.ts";
import { compileStatements, withInit, withJumpTarget } from "./statements.ts";
import { declareVariable } from "./variables.ts";

function compileClauses(
  context: Context,
  clauses: readonly CaseClause[],
  label: string | undefined,
  compileTest: (written: Expression) => Evaluate,
  compileBody: (clause: CaseClause) => Execute,
): Execute {
  const tests = clauses.flatMap(({ cases = [] }, clause) =>
    cases.map((written) => ({ clause, matches: compileTest(written) })),
  );
  const fallback = clauses.findIndex(({ cases }) => !cases);
  const fallsThrough = clauses.map(({ statements }) => endsInFallthrough(statements));
  const { inside, onBreak } = withJumpTarget(context, label, false, () => clauses.map(compileBody));

  function chosen(frame: Frame): number {
    for (const { clause, matches } of tests) if (matches(frame)) return clause;
    return fallback;
  }

  return (frame) => {
    let at = chosen(frame);
    if (at < 0) return ONWARD;
    let signal = inside[at](frame);
    while (signal === ONWARD && fallsThrough[at]) signal = inside[++at](frame);
    return signal === onBreak ? ONWARD : signal;
  };
}

/** Runs the init statement and evaluates the operand, once, for the clauses. */
function withOperand(
  context: Context,
  init: Statement | undefined,
  operand: Expression | undefined,
  compile: () => Execute,
): Execute {
  const operands = operand ? [operand] : [];
  return withInit(context, init, () =>
    inCallOrder(context, operands, () => withPrecomputed(context, operands, compile)),
  );
}

export function compileSwitch(context: Context, node: Switch, label: string | undefined): Execute {
  function compileTest(written: Expression): Evaluate {
    return inCallOrder(context, [written], () => {
      const value = compileExpression(context, written);
      if (node.tag) return compileComparison(context, written, "==", compileExpression(context, node.tag), value);
      const truth: Compiled = { span: written, type: basic("bool"), evaluate: () => true };
      return value.type.kind === "basic" ? value.evaluate : compileComparison(context, written, "==", truth, value);
    });
  }

  return withOperand(context, node.init, node.tag, () =>
    compileClauses(context, node.clauses, label, compileTest, (clause) =>
      compileStatements(context, clause.statements),
    ),
  );
}

export function compileTypeSwitch(context: Context, node: TypeSwitch, label: string | undefined): Execute {
  const { program } = context.run;
  return withOperand(context, node.init, node.operand, () => {
    const operand = compileExpression(context, node.operand).evaluate as Evaluate<Boxed | null>;

    function compileTest(written: Expression): Evaluate {
      if (entityIn(program, written)?.kind === "nil") return (frame) => operand(frame) === null;
      const holds = typeTest(typeOf(context, written));
      return (frame) => holds(operand(frame));
    }

    function compileBody(clause: CaseClause): Execute {
      const variable = program.clauseVariables.get(clause);
      if (!variable) return compileStatements(context, clause.statements);
      const type = concrete(context, variable.type);
      const unbox = unboxing(type);
      const value = owned(context, { span: clause, type, evaluate: (frame) => unbox(operand(frame)) });
      const declare = declareVariable(context, variable);
      const body = compileStatements(context, clause.statements);
      return (frame) => {
        declare(frame, value(frame));
        return body(frame);
      };
    }

    return compileClauses(context, node.clauses, label, compileTest, (clause) =>
      inScope(context, () => compileBody(clause)),
    );
  });
}
