import type { Expression, FieldNode, FunctionType } from "../syntax/tree.ts";

/** An expression as compile errors write it: evenly spaced, and without the contents of braces. */
export function expressionText(node: Expression | undefined): string {
  if (!node) return "";
  const text = expressionText;
  switch (node.kind) {
    case "identifier":
      return node.name;
    case "literal":
      return node.text;
    case "composite":
      return `${text(node.type)}{${node.elements.length > 0 ? "…" : ""}}`;
    case "function-literal":
      return `${text(node.type)} {${node.body.statements.length > 0 ? "…" : ""}}`;
    case "parenthesized":
      return `(${text(node.inner)})`;
    case "selector":
      return `${text(node.operand)}.${node.name.name}`;
    case "index":
      return `${text(node.operand)}[${listText(node.indices)}]`;
    case "slicing":
      return `${text(node.operand)}[${text(node.low)}:${text(node.high)}${node.max ? `:${text(node.max)}` : ""}]`;
    case "assertion":
      return `${text(node.operand)}.(${text(node.type) || "type"})`;
    case "call":
      return `${text(node.callee)}(${listText(node.arguments)}${node.spread ? "..." : ""})`;
    case "unary":
      return node.operator + text(node.operand);
    case "binary":
      return `${text(node.left)} ${node.operator} ${text(node.right)}`;
    case "array-type":
      return `[${node.length === "..." ? node.length : text(node.length)}]${text(node.element)}`;
    case "slice-type":
      return `[]${text(node.element)}`;
    case "map-type":
      return `map[${text(node.key)}]${text(node.element)}`;
    case "struct-type":
      return `struct{${fieldsText(node.fields, "; ")}}`;
    case "interface-type": {
      const elements = node.elements.map(({ name, type }) =>
        name && type.kind === "function-type" ? name.name + signatureText(type) : text(type),
      );
      return `interface{${elements.join("; ")}}`;
    }
    case "function-type":
      return `func${signatureText(node)}`;
  }
}

export function listText(nodes: readonly Expression[]): string {
  return nodes.map(expressionText).join(", ");
}

function fieldsText(fields: readonly FieldNode[], separator: string): string {
  const texts = fields.map(({ name, type, dotsAt, tag }, index) => {
    const next = fields.at(index + 1);
    if (name && next?.type === type) return `${name.name}, `;
    const typeText = (dotsAt === undefined ? "" : "...") + expressionText(type);
    return [name?.name, typeText, tag?.text].filter(Boolean).join(" ") + (next ? separator : "");
  });
  return texts.join("");
}

function signatureText({ parameters, results }: FunctionType): string {
  const resultsText = fieldsText(results, ", ");
  const end =
    results.length === 0 ? "" : results.length === 1 && !results[0].name ? ` ${resultsText}` : ` (${resultsText})`;
  return `(${fieldsText(parameters, ", ")})${end}`;
}

export function withoutParentheses(node: Expression): Expression {
  return node.kind === "parenthesized" ? withoutParentheses(node.inner) : node;
}
