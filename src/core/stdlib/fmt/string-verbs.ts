import type { Host } from "../../run/library.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { isPrint } from "../strconv/printable.ts";
import { canBackquote, isPrintableAscii, quote, reserveForQuoting } from "../strconv/quote.ts";
import { pad, truncate, type Style } from "./style.ts";

/** Undefined for a verb that does not suit a string. */
export function printString(host: Host, text: GoString, style: Style): GoString | undefined {
  switch (style.verb) {
    case "v":
      return style.goSyntax ? quoted(host, text, style) : printVerbatim(text, style);
    case "s":
      return printVerbatim(text, style);
    case "q":
      return quoted(host, text, style);
    case "x":
      return hexadecimal(host, text, style);
    case "X":
      return hexadecimal(host, text, style).toUpperCase();
    default:
      return undefined;
  }
}

export function printVerbatim(text: GoString, style: Style): GoString {
  return pad(truncate(text, style), style);
}

function quoted(host: Host, whole: GoString, style: Style): GoString {
  const text = truncate(whole, style);
  reserveForQuoting(host, text);
  return pad(
    style.sharp && canBackquote(text) ? `\`${text}\`` : quote(text, style.plus ? isPrintableAscii : isPrint),
    style,
  );
}

function hexadecimal(host: Host, whole: GoString, style: Style): GoString {
  const text = whole.slice(0, style.precision);
  reserveForQuoting(host, text);
  const prefix = style.sharp && text ? "0x" : "";
  const pairs = Array.from(text, (byte) => byte.charCodeAt(0).toString(16).padStart(2, "0"));
  return pad(prefix + pairs.join(style.space ? " " + prefix : ""), style);
}
