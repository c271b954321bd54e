import type { Span } from "../syntax/source.ts";
import type { Constant } from "./constant.ts";
import { asInteger, complexParts } from "./constant-arithmetic.ts";
import { identical } from "./identity.ts";
import { nearestFloat } from "./real.ts";
import type { Type } from "./types.ts";

/** The constants met so far among a map literal's keys or a switch's cases. */
export type ConstantSet = Map<string, { readonly type: Type; readonly at: Span }[]>;

/** Returns the place of an equal constant of the same type, if there is one already. */
export function addConstant(set: ConstantSet, constant: Constant, type: Type, at: Span): Span | undefined {
  const key = keyOf(constant);
  const equals = set.get(key) ?? [];
  const earlier = equals.find((other) => identical(other.type, type));
  if (!earlier) set.set(key, [...equals, { type, at }]);
  return earlier?.at;
}

function keyOf(constant: Constant): string {
  if (constant.kind === "bool" || constant.kind === "string") return String(constant.value);
  return String(asInteger(constant) ?? complexParts(constant).map((part) => nearestFloat(part, 64)));
}
