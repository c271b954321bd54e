import type { Call } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { integerConstant } from "./constant-arithmetic.ts";
import type { Context } from "./context.ts";
import { checkLoosely, checkValue, record } from "./expressions.ts";
import { lookupMember } from "./members.ts";
import { constantOperand, type Operand, valueOperand } from "./operand.ts";
import { withoutParentheses } from "./parentheses.ts";
import { report, words } from "./problems.ts";
import { layoutOf, structLayout } from "./sizes.ts";
import { basic, type Type, underlying } from "./types.ts";

// https://go.dev/ref/spec#Package_unsafe

function dependsOnTypeParameter(type: Type): boolean {
  const shapes = new Set([underlying(type)]);
  for (const shape of shapes) {
    if (shape.kind === "parameter") return true;
    if (shape.kind === "array") shapes.add(underlying(shape.element));
    if (shape.kind === "struct") for (const field of shape.fields) shapes.add(underlying(field.type));
  }
  return false;
}

function measured(context: Context, call: Call, operand: Operand, type: Type, bytes: number): Operand | undefined {
  if (dependsOnTypeParameter(type)) return valueOperand(call, basic("uintptr"));
  if (bytes >= 2 ** 63)
    return report(context, operand, words`${operand} is too large`, "No machine has that much memory.");
  return constantOperand(call, basic("uintptr"), integerConstant(bytes));
}

export function checkSizeof(
  context: Context,
  call: Call,
  name: "Sizeof" | "Alignof",
  written: Operand,
): Operand | undefined {
  const operand = assign(context, written, undefined, `argument to unsafe.${name}`);
  if (!operand) return undefined;
  const { size, alignment } = layoutOf(operand.type, context.state.target);
  return measured(context, call, operand, operand.type, name === "Sizeof" ? size : alignment);
}

export function checkOffsetof(context: Context, call: Call): Operand | undefined {
  const [argument] = call.arguments;
  const refuse = (problem: string): undefined =>
    report(
      context,
      argument,
      `invalid argument: ${problem}`,
      "Offsetof takes a field that lies inside a struct, as in unsafe.Offsetof(s.f).",
    );
  const selector = withoutParentheses(argument);
  if (selector.kind !== "selector") {
    refuse(words`${argument} is not a selector expression`);
    checkLoosely(context, [argument]);
    return undefined;
  }
  const operand = checkValue(context, selector.operand);
  if (!operand) return undefined;
  const outer = underlying(operand.type);
  const base = outer.kind === "pointer" && underlying(outer.element).kind === "struct" ? outer.element : operand.type;
  const member = lookupMember(base, selector.name.name, context.state.path);
  if (!member) return refuse(words`${base} has no single field ${selector.name}`);
  if (member.kind !== "field") return refuse(words`${argument} is a method value`);
  if (member.indirect) return refuse(words`field ${selector.name} is embedded via a pointer in ${base}`);
  record(context, valueOperand(selector, member.type));
  let offset = 0;
  let shape = underlying(base);
  for (const index of member.path) {
    if (shape.kind !== "struct") break;
    offset += structLayout(shape, context.state.target).offsets[index];
    shape = underlying(shape.fields[index].type);
  }
  return measured(context, call, operand, base, offset);
}
