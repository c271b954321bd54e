import type { GoString } from "../../syntax/utf8.ts";

/** The time package's own way to quote: unlike strconv, it writes control characters and UTF-8 as hexadecimal bytes. */
export function quoteBytes(text: GoString): GoString {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -\x7f]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return `"${escaped}"`;
}
