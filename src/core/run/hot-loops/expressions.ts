import type { Entity } from "../../check/entities.ts";
import type { Binary, Call, Expression, Unary } from "../../syntax/tree.ts";
import { valueOfConstant } from "../constant-values.ts";
import { typeOf } from "../instantiation.ts";
import { entityIn } from "../tree-queries.ts";
import { functionIndex } from "./functions.ts";
import { arithmetic, comparison, conversion, extreme, floatOperation } from "./operations.ts";
import { type Scalar, Untranslatable, wrapping } from "./scalars.ts";
import { get, localOf, scalarAt, type Translation } from "./translation.ts";
import { type Bytes, constant, F64, I32, I64, index, op } from "./wasm.ts";

/** The functions of package math that are one instruction. */
const MATH: ReadonlyMap<string, string> = new Map([
  ["Abs", "abs"],
  ["Ceil", "ceil"],
  ["Floor", "floor"],
  ["Trunc", "trunc"],
  ["RoundToEven", "nearest"],
  ["Sqrt", "sqrt"],
]);
const UINT64: Scalar = { wasm: I64, format: { bits: 64, signed: false } };

/** Leaves the expression's values on the stack. */
export function translateExpression(translation: Translation, node: Expression): Bytes {
  const { program } = translation;
  const known = program.facts.get(node)?.constant;
  if (known)
    return constant(scalarAt(translation, node).wasm, valueOfConstant(known, typeOf(translation, node)) as number);
  const entity = entityIn(program, node);
  if (entity?.kind === "variable") return get(localOf(translation, entity));
  switch (node.kind) {
    case "parenthesized":
      return translateExpression(translation, node.inner);
    case "unary":
      return translateUnary(translation, node);
    case "binary":
      return translateBinary(translation, node);
    case "call":
      return translateCall(translation, node, entityIn(program, node.callee));
    default:
      throw new Untranslatable();
  }
}

/** A constant shift count may be untyped. */
export function rightOperand(translation: Translation, operator: string, node: Expression): [Bytes, Scalar] {
  const known = translation.program.facts.get(node)?.constant;
  if (known?.kind === "int" && (operator === "<<" || operator === ">>")) return [constant(I64, known.value), UINT64];
  const scalar = scalarAt(translation, node);
  if (!scalar.format && (operator === "<<" || operator === ">>")) throw new Untranslatable();
  return [translateExpression(translation, node), scalar];
}

function translateUnary(translation: Translation, { operator, operand }: Unary): Bytes {
  if (operator === "&" || operator === "*") throw new Untranslatable();
  const [value, scalar] = [translateExpression(translation, operand), scalarAt(translation, operand)];
  if (operator === "+") return value;
  if (operator === "!") return [value, op.not];
  if (!scalar.format) return [value, floatOperation(scalar, "negate")];
  return [constant(I64, operator === "-" ? 0 : -1), value, op.subtract, wrapping(scalar.format)];
}

function translateBinary(translation: Translation, { operator, left, right }: Binary): Bytes {
  const [first, scalar] = [translateExpression(translation, left), scalarAt(translation, left)];
  const [second, rightScalar] = rightOperand(translation, operator, right);
  switch (operator) {
    case "&&":
      return [first, op.if, I32, second, op.else, constant(I32, false), op.end];
    case "||":
      return [first, op.if, I32, constant(I32, true), op.else, second, op.end];
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return [first, second, comparison(operator, scalar)];
    default:
      return [first, second, arithmetic(translation, operator, scalar, rightScalar)];
  }
}

function translateCall(translation: Translation, node: Call, callee: Entity | undefined): Bytes {
  const operands = node.arguments.map((argument) => translateExpression(translation, argument));
  if (translation.program.facts.get(node.callee)?.isType) {
    return [operands, conversion(translation, scalarAt(translation, node.arguments[0]), scalarAt(translation, node))];
  }
  if (callee?.kind === "builtin" && (callee.name === "min" || callee.name === "max")) {
    const choose = extreme(translation, callee.name, scalarAt(translation, node));
    return operands.map((operand, at) => [operand, at > 0 ? choose : []]);
  }
  if (callee?.kind !== "function") throw new Untranslatable();
  if (callee.packagePath === "main") {
    return [get(0), constant(I64, 1), op.subtract, operands, op.call, index(functionIndex(translation, callee))];
  }
  const instruction = callee.packagePath === "math" ? MATH.get(callee.name) : undefined;
  if (!instruction) throw new Untranslatable();
  return [operands, floatOperation({ wasm: F64 }, instruction)];
}
