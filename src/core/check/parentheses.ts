import type { Expression } from "../syntax/tree.ts";

export function withoutParentheses(node: Expression): Expression {
  return node.kind === "parenthesized" ? withoutParentheses(node.inner) : node;
}
