import type { CompositeElement, CompositeLiteral, Expression } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { addConstant, type ConstantSet } from "./constant-set.ts";
import { constantText } from "./constant-text.ts";
import type { Context } from "./context.ts";
import { checkLoosely, checkValue, record } from "./expressions.ts";
import { checkIndexValue } from "./indexing.ts";
import { similarName, visibleName } from "./members.ts";
import { rejectMissingMember } from "./missing-names.ts";
import { type Operand, valueOperand } from "./operand.ts";
import { closingBrace, counted, report, words } from "./problems.ts";
import { spellingHint } from "./selectors.ts";
import { isInvalid } from "./type-classes.ts";
import { resolveType, resolveValueType } from "./type-expressions.ts";
import { commonShape } from "./type-sets.ts";
import { type Field, invalidType, type MapType, type StructType, type Type } from "./types.ts";

/** https://go.dev/ref/spec#Composite_literals. `implied` is the element type of an enclosing literal. */
export function checkComposite(context: Context, node: CompositeLiteral, implied?: Type): Operand | undefined {
  if (node.type?.kind === "array-type" && node.type.length === "...") {
    const element = resolveValueType(context, node.type.element);
    const type: Type = { kind: "array", length: checkSequence(context, node, element, Infinity), element };
    record(context, { mode: "type", node: node.type, type });
    return valueOperand(node, type);
  }
  const type = node.type ? resolveType(context, node.type) : (implied ?? invalidType);
  if (!node.type && !implied) {
    report(
      context,
      node,
      "missing type in composite literal",
      "Only inside an array, slice or map literal can the type before { be left out.",
    );
  }
  const outer = commonShape(type);
  const base = !node.type && outer?.kind === "pointer" ? outer.element : type;
  const shape = commonShape(base);
  if (shape?.kind === "struct") checkStruct(context, node, base, shape);
  else if (shape?.kind === "map") checkMap(context, node, shape);
  else if (shape?.kind === "array") checkSequence(context, node, shape.element, shape.length);
  else if (shape?.kind === "slice") checkSequence(context, node, shape.element, Infinity);
  else {
    for (const { value } of node.elements) {
      if (value.kind === "composite") checkComposite(context, value, invalidType);
      else checkLoosely(context, [value]);
    }
    if (shape && isInvalid(shape)) return valueOperand(node, type);
    const message = words`invalid composite literal${node.type ? "" : " element"} type ${type}${shape ? "" : " (no common underlying type)"}`;
    return report(context, node, message, "Braces build only structs, arrays, slices and maps.");
  }
  return valueOperand(node, type);
}

function checkElement(context: Context, node: Expression, type: Type, purpose: string): Operand | undefined {
  const operand =
    node.kind === "composite" ? record(context, checkComposite(context, node, type)) : checkValue(context, node);
  return assign(context, operand, type, purpose);
}

/** Returns the length that the elements need. */
function checkSequence(context: Context, node: CompositeLiteral, element: Type, length: number): number {
  const taken = new Set<number>();
  let next = 0;
  let needed = 0;
  for (const { key, value } of node.elements) {
    let index = key ? checkIndexValue(context, key, length) : next;
    if (key && index === "variable") {
      report(
        context,
        key,
        words`index ${key} must be integer constant`,
        "A position in a literal must be known at compile time.",
      );
    } else if (!key && next >= length) {
      index = report(
        context,
        value,
        `index ${next} is out of bounds (>= ${length})`,
        `The array has room for ${counted(length, "element")}.`,
      );
    }
    if (typeof index === "number") {
      if (taken.has(index)) {
        report(
          context,
          key ?? value,
          `duplicate index ${index} in array or slice literal`,
          "This position already has a value.",
        );
      }
      taken.add(index);
      next = index;
    }
    needed = Math.max(needed, ++next);
    checkElement(context, value, element, "array or slice literal");
  }
  return needed;
}

function checkMap(context: Context, node: CompositeLiteral, map: MapType): void {
  const keys: ConstantSet = new Map();
  for (const { key, value } of node.elements) {
    if (!key) {
      report(context, value, "missing key in map literal", "Each entry of a map is written key: value.");
      continue;
    }
    const operand = checkElement(context, key, map.key, "map literal");
    if (operand?.value && addConstant(keys, operand.value, operand.type, key)) {
      const explanation = words`An earlier key is the same ${operand.type} as this one.`;
      report(context, key, `duplicate key ${constantText(operand.value)} in map literal`, explanation);
    } else if (operand) checkElement(context, value, map.element, "map literal");
  }
}

function checkStruct(context: Context, node: CompositeLiteral, type: Type, { fields }: StructType): void {
  const hasKeys = node.elements.at(0)?.key !== undefined;
  const given = new Set<Field>();
  const advice = (): string =>
    words`${type} has ${counted(fields.length, "field")}. Give a value for each, or name those that you set.`;
  for (const [index, element] of node.elements.entries()) {
    const { key, value } = element;
    if (hasKeys !== (key !== undefined)) {
      report(
        context,
        key ?? value,
        "mixture of field:value and value elements in struct literal",
        "Name every field, or none.",
      );
      continue;
    }
    const operand = checkValue(context, value);
    if (!hasKeys && index >= fields.length) {
      report(context, value, words`too many values in struct literal of type ${type}`, advice());
      return;
    }
    const field = fieldOf(context, element, index, type, fields);
    if (!field) continue;
    assign(context, operand, field.type, "struct literal");
    if (key && given.has(field)) {
      report(context, key, `duplicate field name ${field.name} in struct literal`, "This field already has a value.");
    }
    given.add(field);
  }
  if (!hasKeys && node.elements.length > 0 && node.elements.length < fields.length) {
    report(context, closingBrace(node), words`too few values in struct literal of type ${type}`, advice());
  }
}

function fieldOf(
  context: Context,
  { key, value }: CompositeElement,
  index: number,
  type: Type,
  fields: readonly Field[],
): Field | undefined {
  const { path } = context.state;
  const isHidden = (field: Field): boolean =>
    field.name !== "_" && !visibleName(field.name, path)(field.name, field.packagePath);
  const where = (): string => words`in struct literal of type ${type}`;
  const privacy = "Only its own package can set a field whose name starts with a small letter.";
  if (!key) {
    const field = fields[index];
    return isHidden(field)
      ? report(context, value, `implicit assignment to unexported field ${field.name} ${where()}`, privacy)
      : field;
  }
  if (key.kind !== "identifier") {
    return report(
      context,
      key,
      words`invalid field name ${key} in struct literal`,
      "Before the colon goes the plain name of a field.",
    );
  }
  const { name } = key;
  const field = fields.find((field) => field.name === name && name !== "_");
  if (field)
    return isHidden(field)
      ? report(context, key, `cannot refer to unexported field ${name} ${where()}`, privacy)
      : field;
  rejectMissingMember(type, name, key);
  const similar = fields.find((field) => similarName(name)(field.name, undefined));
  const hint = similar ? spellingHint(name, similar.name, "", isHidden(similar)) : "";
  return report(
    context,
    key,
    `unknown field ${name} ${where()}${hint}`,
    words`${type} has no field of its own called ${name}.`,
  );
}
