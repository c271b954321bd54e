import type { Binary } from "../syntax/tree.ts";
import { asInteger, integerConstant } from "./constant-arithmetic.ts";
import { constantResult } from "./constant-results.ts";
import type { Context } from "./context.ts";
import { areConstant, constantOperand, type Operand, withoutValue } from "./operand.ts";
import { report, words } from "./problems.ts";
import { belongsTo, defaultType, isUntyped } from "./type-classes.ts";
import { basic } from "./types.ts";
import { giveType, recordConstant, untypedAs } from "./untyped.ts";

/** Enough to write the smallest float64 as 1.0 / (1 << 1074). */
const LONGEST_CONSTANT_SHIFT = 1074n;

/** https://go.dev/ref/spec#Operators */
export function checkShift(context: Context, node: Binary, left: Operand, right: Operand): Operand | undefined {
  const shifted = left.value && asInteger(left.value);
  const isInteger = belongsTo(left.type, "integer");
  if (!isInteger && !(isUntyped(left.type) && shifted !== undefined)) {
    return report(
      context,
      left,
      words`invalid operation: shifted operand ${left} must be integer`,
      words`Only integers can be shifted, and ${left.node} is ${defaultType(left.type)}. math.Ldexp scales a float by a power of two.`,
    );
  }
  const count = checkCount(context, right);
  if (!count) return undefined;
  if (shifted === undefined || count.value?.kind !== "int") {
    if (areConstant(left) && isUntyped(left.type)) context.state.shifted.add(left.node);
    return withoutValue(node, areConstant(left, count) && !isInteger ? basic("untyped int") : left.type, left, count);
  }
  const places = count.value.value;
  if (places > LONGEST_CONSTANT_SHIFT) {
    const explanation = `A constant can be shifted by at most ${LONGEST_CONSTANT_SHIFT} places, not ${places}.`;
    return report(context, count, words`invalid operation: invalid shift count ${count}`, explanation);
  }
  const exact = integerConstant(node.operator === "<<" ? shifted << places : shifted >> places);
  const type = isInteger ? left.type : basic("untyped int");
  return constantResult(
    context,
    node,
    [constantOperand(left.node, type, integerConstant(shifted)), count],
    type,
    exact,
  );
}

function checkCount(context: Context, count: Operand): Operand | undefined {
  const places = count.value && asInteger(count.value);
  if (places !== undefined && places < 0n) {
    const explanation = `A shift count cannot be negative, and this one is ${places}. To go the other way, swap << and >>.`;
    return report(context, count, words`invalid operation: negative shift count ${count}`, explanation);
  }
  if (isUntyped(count.type) && (places === undefined || !untypedAs(context, count, basic("uint")))) {
    return giveType(context, count, basic("uint"));
  }
  if (places !== undefined) {
    const whole = constantOperand(count.node, count.type, integerConstant(places));
    if (isUntyped(count.type)) recordConstant(context, whole);
    else if (!belongsTo(count.type, "integer")) recordConstant(context, { ...whole, type: basic("untyped int") });
    return whole;
  }
  if (belongsTo(count.type, "integer")) return count;
  const explanation = words`A shift count must be an integer, and ${count.node} is ${count.type}.`;
  return report(context, count, words`invalid operation: shift count ${count} must be integer`, explanation);
}
