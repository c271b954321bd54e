import type { Expression, FieldNode, FunctionType } from "./tree.ts";

/** An expression as Go's syntax errors quote it: evenly spaced, with bodies and elements left out. */
export function expressionText(node: Expression): string {
  const optional = (part: Expression | undefined): string => (part ? expressionText(part) : "");
  const list = (parts: readonly Expression[]): string => parts.map(expressionText).join(", ");
  switch (node.kind) {
    case "identifier":
      return node.name;
    case "literal":
      return node.text;
    case "composite":
      return `${optional(node.type)}{${node.elements.length > 0 ? "…" : ""}}`;
    case "function-literal":
      return `${expressionText(node.type)} {${node.body.statements.length > 0 ? "…" : ""}}`;
    case "parenthesized":
      return `(${expressionText(node.inner)})`;
    case "selector":
      return `${expressionText(node.operand)}.${node.name.name}`;
    case "index":
      return `${expressionText(node.operand)}[${list(node.indices)}]`;
    case "slicing":
      return `${expressionText(node.operand)}[${optional(node.low)}:${optional(node.high)}${node.max ? ":" : ""}${optional(node.max)}]`;
    case "assertion":
      return `${expressionText(node.operand)}.(${optional(node.type) || "type"})`;
    case "call":
      return `${expressionText(node.callee)}(${list(node.arguments)}${node.spread ? "..." : ""})`;
    case "unary":
      return node.operator + expressionText(node.operand);
    case "binary":
      return `${expressionText(node.left)} ${node.operator} ${expressionText(node.right)}`;
    case "array-type":
      return `[${node.length === "..." ? "..." : expressionText(node.length)}]${expressionText(node.element)}`;
    case "slice-type":
      return `[]${expressionText(node.element)}`;
    case "map-type":
      return `map[${expressionText(node.key)}]${expressionText(node.element)}`;
    case "struct-type":
      return `struct{${fieldsText(node.fields, "; ")}}`;
    case "interface-type":
      return `interface{${fieldsText(node.elements, "; ").replace(/(\w) func\(/g, "$1(")}}`;
    case "function-type":
      return `func${signatureText(node)}`;
  }
}

function signatureText({ parameters, results }: FunctionType): string {
  const text = fieldsText(results, ", ");
  const isBare = results.length === 1 && !results[0]?.name;
  return `(${fieldsText(parameters, ", ")})${text === "" ? "" : isBare ? ` ${text}` : ` (${text})`}`;
}

function fieldsText(fields: readonly FieldNode[], separator: string): string {
  const parts = fields.map(({ name, type, dotsAt, tag }, index) => {
    const next = fields[index + 1];
    if (name && next?.type === type) return `${name.name}, `;
    return `${name ? `${name.name} ` : ""}${dotsAt === undefined ? "" : "..."}${expressionText(type)}${tag ? ` ${tag.text}` : ""}${next ? separator : ""}`;
  });
  return parts.join("");
}
