import type { Expression, Index, Slicing } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import type { Context } from "./context.ts";
import { checkAnything, checkLoosely, checkValue, requireSingle } from "./expressions.ts";
import { identical } from "./identity.ts";
import { applyTypeArguments } from "./instantiation.ts";
import { markAddressed, type Operand, valueOperand } from "./operand.ts";
import { pivotOf, report, words } from "./problems.ts";
import { represent } from "./representable.ts";
import { belongsTo, categoryOf, defaultType, isGeneric, isInvalid, throughArrayPointer } from "./type-classes.ts";
import { resolveValueType } from "./type-expressions.ts";
import { specificTypes } from "./type-sets.ts";
import { basic, type Type, underlying } from "./types.ts";
import { byteType } from "./universe.ts";
import { giveType, settle } from "./untyped.ts";

interface Indexable {
  readonly key?: Type;
  readonly element: Type;
  /** Infinity when it is not known at compile time. */
  readonly length: number;
  readonly isAddressable: boolean;
}

function indexableOf(type: Type, operand: Operand): Indexable | undefined {
  const shape = throughArrayPointer(type);
  if (shape.kind === "array") {
    return { ...shape, isAddressable: operand.mode === "variable" || underlying(type).kind === "pointer" };
  }
  if (shape.kind === "slice" || shape.kind === "map") return { ...shape, length: Infinity, isAddressable: true };
  if (categoryOf(shape) !== "string") return undefined;
  return {
    element: byteType,
    length: operand.value?.kind === "string" ? operand.value.value.length : Infinity,
    isAddressable: false,
  };
}

function sharedIndexable(a: Indexable | undefined, b: Indexable | undefined): Indexable | undefined {
  if (!a || !b || !identical(a.element, b.element) || (a.key && b.key ? !identical(a.key, b.key) : a.key !== b.key))
    return undefined;
  return { ...a, length: Math.min(a.length, b.length), isAddressable: a.isAddressable && b.isAddressable };
}

/** https://go.dev/ref/spec#Index_expressions */
export function checkIndex(context: Context, node: Index): Operand | undefined {
  const operand = requireSingle(context, checkAnything(context, node.operand));
  if (operand?.mode === "type") {
    const type = resolveValueType(context, node);
    return isInvalid(type) ? undefined : { mode: "type", node, type };
  }
  if (operand?.type.kind === "signature" && isGeneric(operand.type))
    return applyTypeArguments(context, node, operand.type);
  const options = operand ? specificTypes(operand.type).map((type) => indexableOf(type, operand)) : [];
  const indexable = options.reduce(sharedIndexable, options.at(0));
  if (!operand || !indexable) {
    if (operand) {
      report(
        context,
        pivotOf(context, node),
        words`cannot index ${operand}`,
        "Only arrays, slices, strings and maps can be indexed.",
      );
    }
    checkLoosely(context, node.indices);
    return undefined;
  }
  const [index, ...extra] = node.indices;
  if (extra.length > 0)
    report(context, extra[0], "invalid operation: more than one index", "Write a[i][j], not a[i, j].");
  const { key, element, length, isAddressable } = indexable;
  if (key) {
    assign(context, checkValue(context, index), key, "map index");
    return { mode: "map index expression", node, type: element };
  }
  settle(context, node.operand, defaultType(operand.type));
  checkIndexValue(context, index, length);
  const root = specificTypes(operand.type).some((type) => underlying(type).kind === "array") ? operand.root : undefined;
  return isAddressable ? { mode: "variable", node, type: element, root } : valueOperand(node, element);
}

/** The index if it is constant, "variable" if it is not, and undefined after an error. */
export function checkIndexValue(context: Context, node: Expression, limit: number): number | "variable" | undefined {
  const written = checkValue(context, node);
  const index = written && giveType(context, written, basic("int"));
  if (!index) return undefined;
  const refuse = (problem: string, explanation: string): undefined =>
    report(context, index, `invalid argument: index ${problem}`, explanation);
  if (!belongsTo(index.type, "integer")) {
    return refuse(
      words`${index} must be integer`,
      words`An index or a size must be an integer, and ${node} is ${index.type}.`,
    );
  }
  if (index.value?.kind !== "int") return index.mode === "constant" ? undefined : "variable";
  const { value } = index.value;
  if (value < 0n)
    return refuse(words`${index} must not be negative`, "Go counts from 0 upwards; the last element is a[len(a)-1].");
  if (!represent(index.value, basic("int"), context.state.target)) {
    return refuse(words`${index} overflows int`, "An index or a size must fit in an int.");
  }
  if (value >= limit)
    return refuse(`${value} out of bounds [0:${limit}]`, `Go counts from 0, so this must be less than ${limit}.`);
  return Number(value);
}

/** https://go.dev/ref/spec#Slice_expressions */
export function checkSlicing(context: Context, node: Slicing): Operand | undefined {
  const bounds = [node.low, node.high, node.max];
  const operand = checkValue(context, node.operand);
  if (!operand) {
    checkLoosely(context, bounds);
    return undefined;
  }
  const refuse = (detail: string): undefined =>
    report(context, operand, words`cannot slice ${operand}${detail}`, "Only arrays, slices and strings can be sliced.");
  const types = specificTypes(operand.type);
  if (types.length === 0) return refuse(words`: no specific type in ${operand.type}`);
  const isString = (type: Type): boolean => categoryOf(type) === "string";
  const shapeOf = (type: Type): Type => (isString(type) ? { kind: "slice", element: byteType } : underlying(type));
  const odd = types.find((type) => !identical(shapeOf(type), shapeOf(types[0])));
  if (odd) return refuse(words`: ${types[0]} and ${odd} have different underlying types`);
  const indexable = indexableOf(types[0], operand);
  if (!indexable || indexable.key) return refuse("");
  if (node.max && types.some(isString)) {
    return report(
      context,
      node.max,
      "invalid operation: 3-index slice of string",
      "A string has no capacity to limit.",
    );
  }
  if (underlying(types[0]).kind === "array") {
    if (!indexable.isAddressable) {
      return report(
        context,
        operand,
        words`cannot slice unaddressable value ${operand}`,
        "Store the array in a variable first.",
      );
    }
    markAddressed(operand);
  }
  settle(context, node.operand, defaultType(operand.type));
  checkBounds(context, bounds, indexable.length);
  const isArray = throughArrayPointer(types[0]).kind === "array";
  return valueOperand(node, isArray ? { kind: "slice", element: indexable.element } : defaultType(operand.type));
}

function checkBounds(context: Context, bounds: readonly (Expression | undefined)[], length: number): void {
  const values = bounds.map((bound) => bound && checkIndexValue(context, bound, length + 1));
  for (const [first, second] of [
    [0, 1],
    [0, 2],
    [1, 2],
  ]) {
    const [low, high, bound] = [values[first], values[second], bounds[second]];
    if (bound && typeof low === "number" && typeof high === "number" && high < low) {
      report(context, bound, `invalid slice indices: ${high} < ${low}`, "A slice cannot end before it starts.");
      return;
    }
  }
}
