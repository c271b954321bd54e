import { lineBreakOf, type Problem } from "./source.ts";
import { characterAt } from "./tokens.ts";

// Text is only ever blanked out or cut short here, so every offset still points into what the reader gave.

const FENCE = /^[ \t]*(?:`{3,}|~~~)([^`\n]*)$/gm;
const ONE_LINE_FENCE = /^(\s*```(?:go(?:lang)? )?)([^\n]+)```$/;

/** Deals with what editors and old systems leave in a file: byte-order marks, line endings and end-of-file marks. */
export function stripFileMarks(text: string, notes: Problem[]): string {
  let end = text.length;
  let hasEndMark = false;
  for (let at = end - 1; at >= 0 && "\0\x1a\r\n ".includes(text.charAt(at)); at--) {
    if (text[at] === "\0" || text[at] === "\x1a") [end, hasEndMark] = [at, true];
  }
  if (hasEndMark) notes.push({ span: characterAt(end), message: "ignored the end-of-file marks after the code" });
  const code = text.slice(0, end).replace(/^\ufeff/, " ");
  if (lineBreakOf(code) === "\n") return code;
  notes.push({ span: characterAt(code.indexOf("\r")), message: "read carriage returns as line breaks" });
  return code.replaceAll("\r", "\n");
}

/** The code in a Markdown fence: the first marked as Go, or else the first. Nothing if there is no fence. */
export function insideFence(text: string, notes: Problem[]): string | undefined {
  const keep = (start: number, end: number, message: string): string => {
    notes.push({ span: { start, end: start }, message });
    return " ".repeat(start) + text.slice(start, end);
  };
  const inFence = "ran only the code inside the Markdown fence";
  const [, opening, line] = ONE_LINE_FENCE.exec(text.trimEnd()) ?? [];
  if (opening !== undefined && line !== undefined) return keep(opening.length, opening.length + line.length, inFence);

  const fences = [...text.matchAll(FENCE)];
  const marked = fences.findIndex(([, language = ""]) => /^[~ \t]*go(?:lang)?\b/i.test(language));
  const [open, close] = fences.slice(Math.max(marked, 0));
  if (!open) return undefined;
  const start = Math.min(open.index + open[0].length + 1, text.length);
  const onlyCloses = !close && (text.slice(start).trim() === "" || text.trimStart().startsWith("package "));
  if (onlyCloses) return keep(0, open.index, "ignored the Markdown fence after the code");
  return keep(
    start,
    close?.index ?? text.length,
    fences.length > 2 ? "ran only one of the Markdown code blocks, the one that starts here" : inFence,
  );
}
