/** Pagefind takes each word as a beginning, so "a" would match, and mark, every "and" and "answer". */
const FILLER = /^(?:a|an|the|i|my|is|in|it|of|to|do|does|how|why|what|go|golang)$/i;

/** The words of a query that are worth looking for, or all if none is. */
export function tellingWords(query: string): string[] {
  const words = query.split(/\s+/);
  const telling = words.filter((word) => !FILLER.test(word));
  return telling.length > 0 ? telling : words;
}

function withoutSigns(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}\s]/gu, "");
}

/** For a word that it lacks, Pagefind tries ever shorter beginnings, so that "xyzzy" finds every page with an x. */
export function holdsEveryWord(content: string, words: readonly string[]): boolean {
  const text = withoutSigns(content);
  return words.every((word) =>
    text.includes(withoutSigns(word).replace(/(?<=[a-z]{3})(?:ing|ion|ed|ie|ly|e|y)?s?$/, "")),
  );
}
