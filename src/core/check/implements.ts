import type { Span } from "../syntax/source.ts";
import { identical } from "./identity.ts";
import { missingMethod, needsAddress, searchMembers, similarName, visibleName } from "./members.ts";
import { rejectMissingMember } from "./missing-names.ts";
import { words } from "./problems.ts";
import { isInvalid, isPointerToInterface } from "./type-classes.ts";
import { includes, interfaceBehind, isComparable } from "./type-sets.ts";
import { signatureText, termText } from "./type-text.ts";
import { type InterfaceType, type Parameter, type Signature, type Term, type Type, underlying } from "./types.ts";

/** https://go.dev/ref/spec#Implementing_an_interface. Undefined when it does. */
export function whyNotImplements(
  type: Type,
  wanted: Type,
  verb: "implement" | "satisfy",
  at: Span,
): string | undefined {
  if (isBroken(type) || isBroken(wanted)) return undefined;
  const failure = (detail: string): string => words`${type} does not ${verb} ${wanted}${detail && ` ${detail}`}`;
  const required = interfaceBehind(wanted);
  if (!required) {
    return failure(
      `(${isPointerToInterface(wanted) ? pointerToInterfaceText(wanted) : words`${wanted} is not an interface`})`,
    );
  }
  const own = interfaceBehind(type);
  if (own?.terms?.length === 0) return undefined;
  const { terms } = required;
  if (terms?.length === 0) return words`cannot ${verb} ${wanted} (empty type set)`;
  const lack = whyLacksMethods(type, required, at);
  if (lack) return failure(lack);
  if (!terms) {
    const lacksEquality = required.comparable && !isComparable(type, verb === "satisfy" ? "loosely" : "strictly");
    return lacksEquality ? words`${type} does not ${verb} comparable` : undefined;
  }
  const isPermitted = (term: Term): boolean => terms.some((permitted) => includes(permitted, term));
  if (own) return own.terms?.every(isPermitted) ? undefined : failure("");
  if (isPermitted({ tilde: false, type })) return undefined;
  const near = terms.find((term) => identical(term.type, underlying(type)));
  if (near) return failure(words`(possibly missing ~ for ${near.type} in ${wanted})`);
  if (required.written?.embedded.flat().some((term) => identical(term.type, type))) {
    return failure(words`(${wanted} mentions ${type}, but ${type} is not in the type set of ${wanted})`);
  }
  return failure(words`(${type} missing in ${terms.map(termText).join(" | ")})`);
}

/** An earlier error makes it impossible to tell what methods the type has. */
function isBroken(type: Type, seen = new Set<Type>()): boolean {
  const outer = underlying(type);
  const shape = outer.kind === "pointer" ? underlying(outer.element) : outer;
  if (shape.kind !== "struct" || seen.has(shape)) return isInvalid(shape);
  seen.add(shape);
  return shape.fields.some((field) => field.embedded && isBroken(field.type, seen));
}

export function pointerToInterfaceText(type: Type): string {
  const shape = underlying(type);
  const what = shape.kind === "pointer" && shape.element.kind === "parameter" ? "type parameter" : "interface";
  return words`type ${type} is pointer to ${what}, not ${what}`;
}

export function whyLacksMethods(
  type: Type,
  required: InterfaceType,
  at: Span,
  same?: (have: Type, want: Type) => boolean,
): string | undefined {
  const name = missingMethod(type, required, same);
  const wanted = required.methods.find((method) => method.name === name);
  if (!wanted || isBroken(type)) return undefined;
  const contrast = (have: { name: string; signature: Signature }): string => {
    const [own, other] = [methodText(have), methodText(wanted)];
    return own === other ? "" : `\n\t\thave ${own}\n\t\twant ${other}`;
  };
  const member = searchMembers(type, visibleName(wanted.name));
  if (member === "ambiguous") return words`(ambiguous selector ${type}.${wanted.name})`;
  if (member?.kind === "field") return words`(${type}.${wanted.name} is a field, not a method)`;
  if (member && needsAddress(member)) return `(method ${name} has pointer receiver)`;
  if (member) return `(wrong type for method ${name})${contrast(member)}`;
  rejectMissingMember(type, wanted.name, at);
  if (isPointerToInterface(type)) return `(${pointerToInterfaceText(type)})`;
  const similar = interfaceBehind(type) ? undefined : searchMembers(type, similarName(wanted.name));
  const isMisspelt = similar && similar !== "ambiguous" && similar.kind !== "field" && !needsAddress(similar);
  return `(missing method ${name})${isMisspelt ? contrast(similar) : ""}`;
}

function methodText({ name, signature }: { name: string; signature: Signature }): string {
  const unnamed = (list: readonly Parameter[]): Parameter[] => list.map(({ type }) => ({ name: "", type }));
  return (
    name +
    signatureText({ ...signature, parameters: unnamed(signature.parameters), results: unnamed(signature.results) })
  );
}
