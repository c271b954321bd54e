import { LimitReached, limits } from "../../limits.ts";
import { CELL_BYTES } from "../../run/aggregates.ts";
import type { GoString } from "../../syntax/utf8.ts";

// Both take valid JSON.

const STRING_OR_SPACE = /("[^"\\]*(?:\\.[^"\\]*)*")|[ \t\r\n]+/g;
const STRING_OR_PUNCTUATION = /"[^"\\]*(?:\\.[^"\\]*)*"|\[\]|\{\}|[[\]{},:]/g;

export function compact(text: GoString): GoString {
  return text.replace(STRING_OR_SPACE, "$1");
}

/** Space at the end of the text is kept. */
export function indent(text: GoString, prefix: GoString, step: GoString): GoString {
  let [depth, added] = [0, 0];
  function lineBreak(): GoString {
    added += 1 + prefix.length + depth * step.length;
    if (added * CELL_BYTES > limits.memoryBytes) throw new LimitReached("memory");
    return `\n${prefix}${step.repeat(depth)}`;
  }
  const indented = compact(text).replace(STRING_OR_PUNCTUATION, (token) => {
    switch (token) {
      case "[":
      case "{":
        depth++;
        return token + lineBreak();
      case "]":
      case "}":
        depth--;
        return lineBreak() + token;
      case ",":
        return token + lineBreak();
      case ":":
        return ": ";
      default:
        return token;
    }
  });
  return indented + text.slice(text.trimEnd().length);
}
