import { decodeRune, type GoString } from "../../syntax/utf8.ts";

/** How one operand is to be printed. */
export interface Style {
  /** One rune. */
  readonly verb: GoString;
  readonly minus: boolean;
  readonly plus: boolean;
  readonly sharp: boolean;
  readonly space: boolean;
  readonly zero: boolean;
  /** `%+v`, whose flag is not the `plus` of numbers. */
  readonly fieldNames: boolean;
  /** `%#v`, whose flag is not the `sharp` of numbers. */
  readonly goSyntax: boolean;
  readonly width: number | undefined;
  readonly precision: number | undefined;
}

export function styleOf(verb: GoString, flags: string, width?: number, precision?: number): Style {
  const isGeneral = verb === "v" || verb === "w";
  const [plus, sharp] = [flags.includes("+"), flags.includes("#")];
  return {
    verb,
    minus: flags.includes("-"),
    plus: plus && !isGeneral,
    sharp: sharp && !isGeneral,
    space: flags.includes(" "),
    zero: flags.includes("0"),
    fieldNames: plus && isGeneral,
    goSyntax: sharp && isGeneral,
    width,
    precision,
  };
}

export const PLAIN: Style = /* @__PURE__ */ styleOf("v", "");

/** Fills the width, which counts runes. */
export function pad(text: GoString, { width, minus, zero }: Style, allowsZeros: boolean = true): GoString {
  if (!width) return text;
  let missing = width;
  for (let at = 0; at < text.length && missing > 0; missing--) at += runeWidthAt(text, at);
  return minus ? text + " ".repeat(missing) : (zero && allowsZeros ? "0" : " ").repeat(missing) + text;
}

/** Cuts to the precision, which counts runes. */
export function truncate(text: GoString, { precision }: Style): GoString {
  if (precision === undefined) return text;
  let end = 0;
  for (let kept = 0; kept < precision && end < text.length; kept++) end += runeWidthAt(text, end);
  return text.slice(0, end);
}

function runeWidthAt(text: GoString, at: number): number {
  return text.charCodeAt(at) < 0x80 ? 1 : decodeRune(text, at).width;
}
