import type { Host } from "../../run/library.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { bytesBetween, sizeOfText, type Text } from "./decoding.ts";

/** All that differs between the packages strings and bytes, which offer the same functions. */
export interface Flavour {
  readonly name: "strings" | "bytes";
  /** The empty string, or nil. */
  readonly zero: Text;
  readonly make: (bytes: GoString) => Text;
  /** `text[start:end]`, or `text[start:end:end]` when capped. */
  readonly part: (text: Text, start: number, end: number, isCapped?: boolean) => Text;
}

/** All the bytes of a text, charged as one pass over them. */
export function contentOf(host: Host, text: Text): GoString {
  host.spend(typeof text === "string" ? text.length >> 4 : sizeOfText(text));
  return bytesBetween(text, 0);
}
