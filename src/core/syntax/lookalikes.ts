/** What a word processor or a web page puts in place of the characters that Go wants. */
export type Lookalike = "quote" | "operator" | "space";

export const LOOKALIKE_NOTES: Record<Lookalike, string> = {
  quote: "read curly quotes as straight ones",
  operator: "read typographic signs such as − and × as Go's - and *",
  space: "read non-breaking or invisible spaces as plain ones",
};

export const CURLY_DOUBLE_QUOTES = "“”„‟″";
export const CURLY_SINGLE_QUOTES = "‘’‚‛′";
const DASHES = "−–—‐‑‒";

const SIGNS: Partial<Record<string, string>> = {
  "×": "*",
  "∗": "*",
  "÷": "/",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "…": "...",
};

export function plainSign(character: string): string {
  return DASHES.includes(character) ? "-" : (SIGNS[character] ?? character);
}

export function isOddSpace(character: string): boolean {
  return /[\p{Zs}\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/u.test(character);
}

export function isOddLineBreak(character: string): boolean {
  return character === "\u2028" || character === "\u2029" || character === "\u0085";
}
