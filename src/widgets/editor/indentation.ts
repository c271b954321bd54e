import { indentService } from "@codemirror/language";
import type { Extension } from "@codemirror/state";

const OPENS = /[{([:]\s*(?:\/\/.*)?$/;
const CLOSES = /^\s*(?:[})\]]|case\b|default\b)/;

/** Indents by the line above. The grammar's own rules take statements outside a function for a broken declaration. */
export const indentation: Extension = indentService.of((context, position) => {
  const isNewLine = context.simulatedBreak === position;
  if (!isNewLine && position === 0) return 0;
  let above = context.lineAt(isNewLine ? position : position - 1, -1);
  while (above.text.trim() === "" && above.from > 0) above = context.lineAt(above.from - 1, -1);
  const isComment = above.text.trimStart().startsWith("//");
  const levels = Number(!isComment && OPENS.test(above.text)) - Number(CLOSES.test(context.textAfterPos(position)));
  return Math.max(0, context.countColumn(above.text, above.text.search(/\S|$/)) + levels * context.unit);
});
