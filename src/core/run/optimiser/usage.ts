import type { Variable } from "../../check/entities.ts";
import { withoutParentheses } from "../../check/parentheses.ts";
import type { CheckedProgram } from "../../check/program.ts";
import { type Node, nodesIn } from "../../syntax/nodes.ts";
import type { Expression } from "../../syntax/tree.ts";
import { entityIn } from "../tree-queries.ts";

function targetsOf(node: Node): readonly Expression[] {
  if (node.kind === "update") return [node.target];
  return node.kind === "assignment" || node.kind === "range" ? node.targets : [];
}

/** The variables that the code changes, whole or by a field, other than where it declares them. */
export function reassignedIn(program: CheckedProgram, root: object): Set<Variable> {
  const variables = new Set<Variable>();
  for (const node of nodesIn(root)) {
    for (const target of targetsOf(node)) {
      let base = withoutParentheses(target);
      while (base.kind === "selector") base = withoutParentheses(base.operand);
      const entity = entityIn(program, base);
      if (entity?.kind === "variable" && entity.declaredAt !== base) variables.add(entity);
    }
  }
  return variables;
}

/** Facts about the whole program, gathered once. */
export interface Usage {
  readonly reassigned: ReadonlySet<Variable>;
  /** How often each variable is called as a function. */
  readonly calls: ReadonlyMap<Variable, number>;
  /** The function literal that a variable is declared with, as in `f := func() {}`. */
  readonly literals: ReadonlyMap<Variable, Expression>;
  readonly gotoLabels: ReadonlySet<string>;
}

const usages = new WeakMap<CheckedProgram, Usage>();

export function usageOf(program: CheckedProgram): Usage {
  const known = usages.get(program);
  if (known) return known;
  const usage = {
    reassigned: reassignedIn(program, program.file),
    calls: new Map<Variable, number>(),
    literals: new Map<Variable, Expression>(),
    gotoLabels: new Set<string>(),
  };
  for (const node of nodesIn(program.file)) {
    if (node.kind === "branch" && node.keyword === "goto" && node.label) usage.gotoLabels.add(node.label.name);
    if (node.kind === "assignment" && node.defines) {
      node.values.forEach((value, at) => {
        const variable = entityIn(program, node.targets[at]);
        if (value.kind === "function-literal" && variable?.kind === "variable") usage.literals.set(variable, value);
      });
    }
    const callee = node.kind === "call" ? entityIn(program, node.callee) : undefined;
    if (callee?.kind === "variable") usage.calls.set(callee, (usage.calls.get(callee) ?? 0) + 1);
  }
  usages.set(program, usage);
  return usage;
}
