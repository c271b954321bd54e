/** A lesson, with what someone who needs it would say. */
export interface Signpost {
  readonly href: string;
  readonly title: string;
  readonly description: string;
  readonly phrases: readonly string[];
}

/** Numbers, words and operators with one space around each, so that "1 << 64" is "1<<64" and "-0" is not "0". */
function spaced(text: string): string {
  const tokens = text
    .toLowerCase()
    .replaceAll("−", "-")
    .match(/(?<![\w)])-?\d[\w.]*\w|(?<![\w)])-\d|\w+|<<|>>|[-+*/%^]/g);
  return ` ${tokens?.join(" ") ?? ""} `;
}

/** A pasted error holds a symptom only if that is more than a word or two. */
const FEWEST_TOKENS_WITHIN = 3;

/**
 * The lessons with a phrase that holds the whole query, or lies whole within it, the closest fit first. A full-text index
 * drops the signs and operators that tell one symptom from another.
 */
export function followSignposts(signposts: readonly Signpost[], query: string): Signpost[] {
  const asked = spaced(query);
  if (asked.trim() === "") return [];
  const fit = (written: string): number => {
    const phrase = spaced(written);
    if (phrase.includes(asked)) return asked.length / phrase.length;
    const isTelling = phrase.trim().split(" ").length >= FEWEST_TOKENS_WITHIN;
    return isTelling && asked.includes(phrase) ? phrase.length / asked.length : 0;
  };
  return signposts
    .map((signpost) => ({ signpost, score: Math.max(...signpost.phrases.map(fit)) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ signpost }) => signpost);
}
