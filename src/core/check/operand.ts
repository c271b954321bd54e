import { expressionText } from "../syntax/expression-text.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Constant } from "./constant.ts";
import { constantText } from "./constant-text.ts";
import type { Builtin, Variable } from "./entities.ts";
import { isGeneric, isInvalid, isUntyped } from "./type-classes.ts";
import { constraintOf } from "./type-sets.ts";
import { shapeName, typeText } from "./type-text.ts";
import type { Type } from "./types.ts";

/** Named as Go's messages name them. */
export type Mode =
  | "constant"
  | "variable"
  | "value"
  | "map index expression"
  | "comma, ok expression"
  | "nil"
  | "type"
  | "built-in"
  | "no value";

/** What an expression turned out to be. One that is in error, and has been reported, is `undefined`. */
export interface Operand {
  readonly mode: Mode;
  readonly node: Expression;
  readonly type: Type;
  /** A constant's. After an error a constant may have none, and is still checked for its type. */
  readonly value?: Constant;
  readonly builtin?: Builtin;
  /** The variable that this is, or is a part of. */
  readonly root?: Variable;
  /** The first few of a generic function's, where the rest are still to be inferred. */
  readonly typeArguments?: readonly Type[];
}

export function valueOperand(node: Expression, type: Type): Operand {
  return { mode: "value", node, type };
}

export function constantOperand(node: Expression, type: Type, value: Constant | undefined): Operand {
  return { mode: "constant", node, type, value };
}

export function areConstant(...operands: readonly Operand[]): boolean {
  return operands.every(({ mode }) => mode === "constant");
}

/** A result whose value is not known: it is worked out at run time, or from a constant that is in error. */
export function withoutValue(node: Expression, type: Type, ...operands: readonly Operand[]): Operand {
  return { mode: areConstant(...operands) ? "constant" : "value", node, type };
}

export function markAddressed({ root }: Operand): void {
  if (root) root.isAddressed = true;
}

/** Such as `x (variable of type int)`. */
export function operandText({ mode, node, type, value }: Operand): string {
  if (mode === "nil") return isUntyped(type) ? "nil" : `nil (of type ${typeText(type)})`;
  const written = expressionText(node);
  if (mode === "type" || mode === "built-in" || mode === "no value") return `${written} (${mode})`;
  const valueText = value ? constantText(value) : mode === "constant" && "unknown";
  const what = valueText && valueText !== written ? `${mode} ${valueText}` : mode;
  return `${written} (${isUntyped(type) ? `${type.name} ${what}` : `${what} ${typeClause(type)}`})`;
}

function typeClause(type: Type): string {
  if (isInvalid(type)) return "with invalid type";
  if (type.kind === "parameter") {
    const emptiness = constraintOf(type).terms?.length === 0 ? " with empty type set" : "";
    return `of type ${typeText(type)} constrained by ${typeText(type.constraint)}${emptiness}`;
  }
  const hidesShape = type.kind === "named" || (type.kind !== "tuple" && type.alias) || typeText(type) === "any";
  const shape = isInvalid(type.kind === "named" ? type.underlying : type) ? "invalid type" : shapeName(type);
  return `of ${isGeneric(type) ? "generic " : ""}${hidesShape ? `${shape} ` : ""}type ${typeText(type)}`;
}
