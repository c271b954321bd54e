import { identical } from "../../check/identity.ts";
import { missingMethod } from "../../check/members.ts";
import { type Type, underlying } from "../../check/types.ts";
import type { TypeAssertion } from "../../syntax/tree.ts";
import { faultPanic, type GoPanic } from "../panics.ts";
import { runtimeTypeName } from "../type-names.ts";
import type { Boxed, Value } from "../values.ts";
import type { Context, Evaluate } from "./context.ts";
import { compileExpression, compileZero } from "./expressions.ts";
import { commaOk } from "./variables.ts";

/** Tells whether an interface holds the type, or implements it if that is an interface too. */
export function typeTest(type: Type): (boxed: Boxed | null) => boolean {
  const shape = underlying(type);
  const answers = new WeakMap<Type, boolean>();
  return (boxed) => {
    if (boxed === null) return false;
    let answer = answers.get(boxed.type);
    if (answer === undefined) {
      answer =
        shape.kind === "interface" ? missingMethod(boxed.type, shape) === undefined : identical(boxed.type, type);
      answers.set(boxed.type, answer);
    }
    return answer;
  };
}

/** What an interface that passed `typeTest` gives as a value of the type. */
export function unboxing(type: Type): (boxed: Boxed | null) => Value {
  return underlying(type).kind === "interface" ? (boxed) => boxed : (boxed) => boxed && boxed.value;
}

function failedAssertion(boxed: Boxed | null, from: Type, to: Type): GoPanic {
  const shape = underlying(to);
  const [held, wanted] = [boxed ? runtimeTypeName(boxed.type) : "nil", runtimeTypeName(to)];
  let reason = `${runtimeTypeName(from)} is ${held}, not ${wanted}`;
  if (shape.kind === "interface") {
    reason = boxed
      ? `${held} is not ${wanted}: missing method ${missingMethod(boxed.type, shape)}`
      : `interface is nil, not ${wanted}`;
  } else if (held === wanted) reason += " (types from different scopes)";
  return faultPanic(`interface conversion: ${reason}`, "TypeAssertionError");
}

export function compileAssertion(context: Context, node: TypeAssertion, resultType: Type): Evaluate {
  const operand = compileExpression(context, node.operand);
  const evaluate = operand.evaluate as Evaluate<Boxed | null>;
  const type = resultType.kind === "tuple" ? resultType.types[0] : resultType;
  const [holds, unbox] = [typeTest(type), unboxing(type)];
  if (resultType.kind === "tuple") {
    const [zero, withSuccess] = [compileZero(context, type), commaOk(context.run)];
    return (frame) => {
      const boxed = evaluate(frame);
      return holds(boxed) ? withSuccess(unbox(boxed), true) : [zero(frame), false];
    };
  }
  return (frame) => {
    const boxed = evaluate(frame);
    if (!holds(boxed)) throw failedAssertion(boxed, operand.type, type);
    return unbox(boxed);
  };
}
