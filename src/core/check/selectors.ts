import type { Identifier, Selector } from "../syntax/tree.ts";
import { type Context, lookup } from "./context.ts";
import type { PackageName } from "./entities.ts";
import { checkValueOrType } from "./expressions.ts";
import { isExported } from "./identity.ts";
import { pointerToInterfaceText } from "./implements.ts";
import { type Member, needsAddress, searchMembers, similarName, visibleName } from "./members.ts";
import { rejectMissingMember, rejectMissingName } from "./missing-names.ts";
import { entityOperand } from "./names.ts";
import { markAddressed, type Operand, valueOperand } from "./operand.ts";
import { pivotOf, report, words } from "./problems.ts";
import { isInvalid, isPointerToInterface } from "./type-classes.ts";
import { type Signature, type Type, underlying } from "./types.ts";

const CASE_MATTERS = "Capitals matter, and only a name that starts with one can be used outside its package.";

/** https://go.dev/ref/spec#Selectors */
export function checkSelector(context: Context, node: Selector, wanted?: "type"): Operand | undefined {
  if (node.operand.kind === "identifier") {
    const entity = lookup(context, node.operand.name);
    if (entity?.kind === "package") return checkQualified(context, node, node.operand, entity);
  }
  const operand = checkValueOrType(context, node.operand);
  if (!operand) return undefined;
  if (operand.mode === "built-in") {
    return report(
      context,
      pivotOf(context, node),
      words`invalid use of ${operand} in selector expression`,
      "A built-in function can only be called.",
    );
  }
  if (wanted) return report(context, node.name, words`${node} is not a type`, "A type is needed here.");
  const member = findMember(context, node, operand);
  if (!member) return undefined;
  if (member.kind === "method") context.references?.add(member.method);
  if (operand.mode === "type") {
    if (member.kind !== "field") return valueOperand(node, withReceiver(member, operand.type));
    const message = words`${node} undefined (type ${operand.type} has no method ${node.name})`;
    return report(context, node.name, message, "A field belongs to a value, not to its type.");
  }
  if (member.kind !== "field") {
    if (needsAddress(member)) markAddressed(operand);
    return valueOperand(node, member.signature);
  }
  if (member.indirect) return { mode: "variable", node, type: member.type };
  return operand.mode === "variable" ? { ...operand, node, type: member.type } : valueOperand(node, member.type);
}

function checkQualified(
  context: Context,
  node: Selector,
  qualifier: Identifier,
  imported: PackageName,
): Operand | undefined {
  const { entities, used } = context.state;
  const { name } = node.name;
  const { members } = imported.package;
  entities.set(qualifier, imported);
  used.add(imported);
  const member = members.get(name);
  if (!member) {
    rejectMissingName(imported.package, name, node);
    const similar = [...members.keys()]
      .sort()
      .find((other) => isExported(other) && similarName(name)(other, undefined));
    const explanation = similar ? CASE_MATTERS : `Package ${imported.package.name} has nothing called ${name}.`;
    return report(context, node.name, words`undefined: ${node}${similar ? ` (but have ${similar})` : ""}`, explanation);
  }
  if (!isExported(name))
    report(context, node.name, `name ${name} not exported by package ${imported.package.name}`, CASE_MATTERS);
  entities.set(node.name, member);
  return entityOperand(context, node, member);
}

function findMember(context: Context, node: Selector, { type, mode }: Operand): Member | undefined {
  const { name } = node.name;
  const member = searchMembers(type, visibleName(name, context.state.path));
  if (member === "ambiguous") {
    return report(
      context,
      node.name,
      words`ambiguous selector ${node}`,
      `More than one embedded field has a ${name}. Say which you mean.`,
    );
  }
  if (member && needsAddress(member) && mode !== "variable") {
    const message =
      mode === "type"
        ? words`invalid method expression ${type}.${name} (needs pointer receiver (*${type}).${name})`
        : words`cannot call pointer method ${name} on ${type}`;
    return report(context, node.name, message, `${name} has a pointer receiver, so it needs a pointer or a variable.`);
  }
  if (member || isInvalid(underlying(type))) return member;
  rejectMissingMember(type, name, node);
  if (isPointerToInterface(type)) {
    const message = words`${node} undefined (${pointerToInterfaceText(type)})`;
    return report(context, node.name, message, "A pointer to an interface has no methods.");
  }
  const found = searchMembers(type, similarName(name));
  const similar = found === "ambiguous" || (found && needsAddress(found) && mode !== "variable") ? undefined : found;
  const what = similar?.kind === "field" ? "field " : "method ";
  const isForeign = !searchMembers(type, visibleName(similar?.name ?? "", context.state.path));
  const why =
    similar?.name === name
      ? `cannot refer to unexported ${what}${name}`
      : words`type ${type} has no field or method ${name}${spellingHint(name, similar?.name, what, isForeign)}`;
  const explanation = similar ? CASE_MATTERS : words`A value of type ${type} has nothing called ${name}.`;
  return report(context, node.name, words`${node} undefined (${why})`, explanation);
}

/** `isHidden` says that the similar name is another package's unexported one. */
export function spellingHint(name: string, similar: string | undefined, what: string, isHidden: boolean): string {
  if (!similar) return "";
  if (!isHidden) return `, but does have ${what}${similar}`;
  return isExported(name) && name.slice(1) === similar.slice(1) ? `, but does have unexported ${what}${similar}` : "";
}

function withReceiver(member: Exclude<Member, { kind: "field" }>, type: Type): Signature {
  const { signature } = member;
  const receiverName = member.kind === "method" ? member.method.declaration.receiver?.name?.name : undefined;
  const name = signature.parameters.at(0)?.name ? (receiverName ?? "_") : "";
  return { ...signature, parameters: [{ name, type }, ...signature.parameters] };
}
