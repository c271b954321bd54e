import { fromGoString, type GoString } from "../../syntax/utf8.ts";
import { rowOf } from "../cells.ts";
import type { BitRun, Picture, Tone } from "../view.ts";
import { paragraph } from "../wording.ts";

const SHOWN_BEFORE = 40;
const MOST_COLUMNS = 60;
const INVISIBLE: Partial<Record<string, string>> = {
  " ": "a space",
  "\n": "a newline",
  "\r": "a carriage return",
  "\t": "a tab",
};

export function charactersOf(text: GoString): string[] {
  return Array.from(fromGoString(text));
}

function isVisible(character: string): boolean {
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(character);
}

/** A character beyond ASCII gets its code too, since it may only look like a digit or a minus. */
export function characterName(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const unicode = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (!isVisible(character)) return INVISIBLE[character] ?? `the invisible ${unicode}`;
  return code < 0x80 ? `“${character}”` : `“${character}” (${unicode})`;
}

/** A text, of which the first `read` characters were taken. The next was refused, or else the rest was left. */
export function charactersPicture(characters: readonly string[], read: number, isRefused: boolean): Picture[] {
  if (characters.length === 0) return [];
  const start = characters.length > MOST_COLUMNS ? Math.max(read - SHOWN_BEFORE, 0) : 0;
  const shown = characters.slice(start, start + MOST_COLUMNS);
  const toneAt = (at: number): Tone => (at < read ? "kept" : at === read && isRefused ? "lost" : "quiet");
  const cells = shown.map((character, at): BitRun => {
    const isElided = (at === 0 && start > 0) || (at === MOST_COLUMNS - 1 && start + at + 1 < characters.length);
    const sign = isVisible(character) && character.length === 1 ? character : "·";
    return { text: isElided ? "…" : sign, tone: toneAt(start + at) };
  });
  const caption = paragraph(
    isRefused && read < characters.length && "The hatched character is refused.",
    !shown.every(isVisible) && "A dot stands for a space or another unseen character.",
  );
  return [
    {
      kind: "columns",
      heading: "The characters read",
      ...(caption && { caption }),
      rows: [rowOf("text", cells, { value: read === characters.length ? `all ${read} read` : undefined })],
      ...(read < characters.length && { cut: { column: read - start, label: read > 0 ? `${read} read` : "" } }),
    },
  ];
}
