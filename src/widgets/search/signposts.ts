/** A page, with what someone who needs it would say. */
export interface Signpost {
  readonly href: string;
  readonly title: string;
  readonly description: string;
  readonly phrases: readonly string[];
}

/** Numbers, words and operators, so that "1 << 64" is "1<<64" and "-0" is not "0". Plurals lose their s. */
function tokensOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replaceAll("−", "-")
    .replace(/\bgo(lang)?\b/g, "");
  const tokens = plain.match(/(?<![\w)])-?\d[\w.]*\w|(?<![\w)])-\d|\w+|<<|>>|[-+*/%^]/g) ?? [];
  return tokens.map((token) => token.replace(/(?<=[a-z]{3})s$/, ""));
}

/** The share of a query's and a phrase's weight that they must have in common. */
const LEAST_OVERLAP = 0.55;
/** Of a token that no phrase has. In a pasted error it is most likely the reader's own name or number. */
const UNKNOWN_WEIGHT = 1;

/** What a wrong number looks like. A reader's own has other digits than a lesson's, but the same shape. */
const SHAPES = [/\.\d*(?:0{6}|9{6})\d/, /\de\+\d/, /\de-\d/, /\b1844674407\d{10}\b/, /\b922337203685\d{7}\b/];

function holdsInOrder(whole: readonly string[], part: readonly string[]): boolean {
  return ` ${whole.join(" ")} `.includes(` ${part.join(" ")} `);
}

/**
 * The pages with a phrase that holds the whole query, then those with one that shares most of its rarer words, the
 * closest first, and then those with a number of the same shape. A full-text index wants every word, and drops the
 * signs and operators that tell symptoms apart.
 */
export function followSignposts(signposts: readonly Signpost[], query: string): Signpost[] {
  const asked = tokensOf(query);
  if (asked.length === 0) return [];
  const phrases = signposts.map((signpost) => signpost.phrases.map(tokensOf));
  const pageCounts = new Map<string, number>();
  for (const page of phrases)
    for (const token of new Set(page.flat())) pageCounts.set(token, (pageCounts.get(token) ?? 0) + 1);

  function weightOf(tokens: readonly string[]): number {
    const counts = [...new Set(tokens)].map((token) => pageCounts.get(token));
    return counts.reduce(
      (sum: number, count) => sum + (count ? Math.log(1 + signposts.length / count) : UNKNOWN_WEIGHT),
      0,
    );
  }

  function fit(phrase: readonly string[]): number {
    const shared = weightOf(asked.filter((token) => phrase.includes(token)));
    return (2 * shared) / (weightOf(asked) + weightOf(phrase)) + Number(holdsInOrder(phrase, asked));
  }

  const shapes = SHAPES.filter((shape) => shape.test(query));
  /** Barely enough to be listed. The shorter the phrase, the more it is about its number. */
  function likeness(phrase: string): number {
    return shapes.some((shape) => shape.test(phrase)) ? LEAST_OVERLAP + 1 / (100 + phrase.length) : 0;
  }

  return signposts
    .map((signpost, at) => ({ signpost, score: Math.max(...phrases[at].map(fit), ...signpost.phrases.map(likeness)) }))
    .filter(({ score }) => score >= LEAST_OVERLAP)
    .sort((a, b) => b.score - a.score)
    .map(({ signpost }) => signpost);
}
