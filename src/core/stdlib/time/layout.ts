import type { GoString } from "../../syntax/utf8.ts";

/** The ways to write a part of the reference time, Mon Jan 2 15:04:05 MST 2006. The first that matches wins. */
const ELEMENT =
  /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|0[1-6]|002|15|2006|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?:0000|:00:00|00|:00)?|[.,](?:0+|9+)(?!\d))/;

export const RFC_3339: GoString = "2006-01-02T15:04:05Z07:00";

/** Literal text at the even indexes, which may be empty, and elements at the odd ones. */
export function splitLayout(layout: GoString): GoString[] {
  return layout.split(ELEMENT);
}

export function isFraction(element: GoString): boolean {
  return /^[.,]/.test(element);
}

export function isOffset(element: GoString): boolean {
  return /^[-Z]/.test(element);
}
