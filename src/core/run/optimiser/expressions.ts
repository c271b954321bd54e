import { floatBitsOf } from "../../check/numeric.ts";
import { underlying } from "../../check/types.ts";
import type { Binary, CompositeLiteral, Expression, Unary } from "../../syntax/tree.ts";
import { valueOfConstant } from "../constant-values.ts";
import { typeOf } from "../instantiation.ts";
import { ORDERINGS, unaryArithmetic } from "../operations.ts";
import { entityIn, operandsOf } from "../tree-queries.ts";
import { folded, negated, scanArithmetic } from "./arithmetic.ts";
import { scanCall } from "./calls.ts";
import { constantOf, copyState, joined, type Knowledge } from "./knowledge.ts";
import { resume, type Scan } from "./scan.ts";
import { allocate, directPath, fieldAt, fitsRegisters, pointerAt, read, zeroKnowledge } from "./storage.ts";

/** Plans the operations in an expression, and tells what is known of its value. */
export function scanExpression(scan: Scan, node: Expression): Knowledge {
  const facts = scan.program.facts.get(node);
  if (!facts || facts.isType) return undefined;
  if (facts.constant) return { kind: "constant", value: valueOfConstant(facts.constant, typeOf(scan, node)) };
  if (entityIn(scan.program, node)) return read(scan, node);
  switch (node.kind) {
    case "parenthesized":
      return scanExpression(scan, node.inner);
    case "function-literal":
      return { kind: "literal", node };
    case "composite":
      return scanComposite(scan, node);
    case "call":
      return scanCall(scan, node);
    case "unary":
      return scanUnary(scan, node);
    case "binary":
      return scanBinary(scan, node);
    case "selector": {
      const [whole, path] = [scanExpression(scan, node.operand), directPath(scan, node)];
      return (path && fieldAt(whole, path)) ?? read(scan, node);
    }
    default:
      for (const operand of operandsOf(node)) scanExpression(scan, operand);
      return node.kind === "index" && facts.type.kind !== "tuple" ? read(scan, node) : undefined;
  }
}

/** One for each value of a list, or of one expression with several. */
export function scanValues(scan: Scan, nodes: readonly Expression[]): readonly Knowledge[] {
  const values = nodes.map((node) => scanExpression(scan, node));
  if (nodes.length !== 1 || typeOf(scan, nodes[0]).kind !== "tuple") return values;
  return values[0]?.kind === "fields" ? values[0].fields : [];
}

/** A longer literal is copied from the program's data, not stored element by element. */
const MOST_ELEMENTS = 4;

function scanComposite(scan: Scan, node: CompositeLiteral): Knowledge {
  const shape = underlying(typeOf(scan, node));
  const values = node.elements.map(({ key, value }) => {
    if (key && shape.kind === "map") scanExpression(scan, key);
    return scanExpression(scan, value);
  });
  const isShort = values.length <= MOST_ELEMENTS;
  if (shape.kind === "struct") {
    const fields = fitsRegisters(shape) ? shape.fields.map((field) => zeroKnowledge(field.type)) : [];
    node.elements.forEach(({ key }, at) => {
      fields[key?.kind === "identifier" ? shape.fields.findIndex(({ name }) => name === key.name) : at] = values[at];
    });
    return isShort ? { kind: "fields", fields } : undefined;
  }
  if (node.elements.some(({ key }) => key)) return undefined;
  const elements: Knowledge = isShort ? { kind: "fields", fields: values } : undefined;
  if (shape.kind === "slice") return { kind: "slice", length: values.length, place: allocate(scan, elements) };
  return shape.kind === "array" ? elements : undefined;
}

function scanUnary(scan: Scan, node: Unary): Knowledge {
  const { operator } = node;
  const operand = scanExpression(scan, node.operand);
  const [value, type] = [constantOf(operand), typeOf(scan, node)];
  if (operator === "+") return operand;
  if (operator === "*") return read(scan, node);
  if (operator === "&" && node.operand.kind === "composite") return { kind: "pointer", place: allocate(scan, operand) };
  if (operator === "&") return pointerAt(scan, node.operand);
  if (operator === "~") return undefined;
  if (value !== undefined)
    return folded(() => (operator === "!" ? !value : unaryArithmetic(operator, type, "arm64")(value)));
  return floatBitsOf(type) ? negated(scan, operand) : undefined;
}

function scanBinary(scan: Scan, node: Binary): Knowledge {
  const { operator } = node;
  const left = scanExpression(scan, node.left);
  if (operator === "&&" || operator === "||") {
    const skipped = copyState(scan.state);
    const right = scanExpression(scan, node.right);
    resume(scan, joined([skipped, scan.state]));
    return left?.kind !== "constant" ? undefined : left.value === (operator === "||") ? left : right;
  }
  const right = scanExpression(scan, node.right);
  switch (operator) {
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=": {
      const [a, b] = [constantOf(left), constantOf(right)];
      const isNumeric =
        typeof a === "number" && typeof b === "number" && underlying(typeOf(scan, node.left)).kind === "basic";
      return isNumeric && underlying(typeOf(scan, node.right)).kind === "basic"
        ? folded(() => ORDERINGS[operator](a, b))
        : undefined;
    }
    default:
      return scanArithmetic(scan, node, operator, typeOf(scan, node), [left, right]);
  }
}
