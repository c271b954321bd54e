import { withoutParentheses } from "../check/parentheses.ts";
import { contains, type Node } from "../syntax/nodes.ts";
import type { Span } from "../syntax/source.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Analysis } from "./analyse.ts";
import type { Incident } from "./evidence.ts";

export interface Rewrite {
  readonly label: string;
  readonly span: Span;
  readonly text: string;
  readonly imports?: string;
}

/** Mechanical rewrites that may cure an incident. Only running one tells whether it does. */
export function rewritesFor({ kind, shadow, suggestion }: Incident, { writing, ledger }: Analysis): Rewrite[] {
  const node = shadow.site?.span as Node | undefined;
  const text = (part: Expression): string => writing.source(withoutParentheses(part));
  const parent = writing.nodes.findLast(
    (outer) => node && outer !== node && outer.kind !== "parenthesized" && contains(outer, node),
  );
  if (node?.kind === "call" && node.arguments.length > 0) {
    const [operand] = node.arguments;
    if (kind === "ignored-error")
      return [
        { label: "Trim the spaces", span: operand, text: `strings.TrimSpace(${text(operand)})`, imports: "strings" },
      ];
    const wide = shadow.inputs.at(0)?.type.name === "float64" ? text(operand) : `float64(${text(operand)})`;
    if (kind === "truncation" && shadow.operation === "convert") {
      const addsHalf = operand.kind === "binary" && operand.operator === "+" && text(operand.right) === "0.5";
      if (!addsHalf && ledger.placeOf(shadow).cutsFractions) return [];
      const rounded = `math.Round(${addsHalf ? text(operand.left) : wide})`;
      return [{ label: "Round with math.Round", span: operand, text: rounded, imports: "math" }];
    }
    if (kind !== "duration" || suggestion || parent?.kind !== "binary") return [];
    const unit = text(contains(parent.left, node) ? parent.right : parent.left);
    return [{ label: "Multiply before converting", span: parent, text: `time.Duration(${wide} * float64(${unit}))` }];
  }
  if (node?.kind !== "binary") return [];
  const [left, right] = [writing.source(node.left), writing.source(node.right)];
  const whole =
    parent?.kind === "call" && parent.arguments.length === 1 && /^(u?int\d*|float64)$/.test(text(parent.callee))
      ? parent
      : undefined;
  const widened = (type: string): string =>
    `${type}(${text(node.left)}) ${node.operator} ${node.operator === "<<" ? right : `${type}(${text(node.right)})`}`;
  const widening = (label: string, type: string): Rewrite[] => [
    ...(whole && parent === whole ? [{ label, span: whole, text: `(${widened(text(whole.callee))})` }] : []),
    { label, span: node, text: widened(type) },
  ];
  switch (kind) {
    case "comparison": {
      const test = node.operator === "==" ? "<=" : ">";
      const nudged = `${left} ${node.operator} ${right}${node.operator === "<" || node.operator === ">=" ? "-" : "+"}1e-9`;
      if (!/^[=!]/.test(node.operator)) return [{ label: "Compare with a tolerance", span: node, text: nudged }];
      return [
        {
          label: "Compare with a tolerance",
          span: node,
          text: `math.Abs(${left}-(${text(node.right)})) ${test} 1e-9`,
          imports: "math",
        },
      ];
    }
    case "integer-division": {
      const literal = /^\d+$/.test(left) ? [{ label: "Divide as floats", span: node.left, text: `${left}.0` }] : [];
      const factor =
        parent?.kind === "binary" &&
        parent.operator === "*" &&
        writing.source(contains(parent.left, node) ? parent.right : parent.left);
      const reordered =
        parent && factor ? [{ label: "Multiply first", span: parent, text: `${left} * ${factor} / ${right}` }] : [];
      return [...literal, ...widening("Divide as floats", "float64"), ...reordered];
    }
    case "negative-remainder":
      // Beside its quotient, the remainder must keep its size.
      return suggestion
        ? []
        : [{ label: "Bring the remainder into range", span: node, text: `(${left}%${right} + ${right}) % ${right}` }];
    case "wrap-around":
    case "shifted-out":
      return widening("Work in a wider type", "int64");
    case "xor-as-power":
      // A power would bind tighter than ^ does, so these operands are not the ones that were meant.
      if (node.left.kind === "binary" || node.right.kind === "binary") return [];
      if (right === "2") return [{ label: "Multiply", span: node, text: `${left} * ${left}` }];
      return left === "2" ? [{ label: "Shift", span: node, text: `1 << ${right}` }] : [];
    default:
      return [];
  }
}

/** An import is added on a line of its own, after the package clause. A fragment needs none. */
export function rewritten(source: string, { span, text, imports }: Rewrite): string {
  const changed = source.slice(0, span.start) + text + source.slice(span.end);
  if (!imports || changed.includes(`"${imports}"`)) return changed;
  if (/^import \(/m.test(changed)) return changed.replace(/^import \([^)]*/m, (group) => `${group}\t"${imports}"\n`);
  return changed.replace(/^package \w+.*/m, (clause) => `${clause}\n\nimport "${imports}"`);
}
