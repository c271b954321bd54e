import { type Enrolled, readRoster } from "./roster.ts";
import { CODE_PAGES, type CodePage } from "./saved-text.ts";
import { studentKey } from "./student.ts";

/** All the students whom a typed name or ID fits best. More than one means that it does not say who it is. */
export type Matcher = (typed: string) => readonly Enrolled[];

/** Letters that have no decomposition, as a keyboard without them writes them. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = { ł: "l", ø: "o", đ: "d", æ: "ae", œ: "oe", ð: "d", þ: "th" };

/** Also without accents, punctuation, and the leading zeros that a spreadsheet drops. */
function looseKey(text: string): string {
  return studentKey(text)
    .normalize("NFD")
    .replace(/[\u0300-\u036f\p{P}]/gu, "")
    .replace(/[łøđæœðþ]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/^0+(?=\d)/, "");
}

function wordsOf(text: string): string[] {
  return text
    .split(/[\s,()\p{Pd}]+/u)
    .map(looseKey)
    .filter(Boolean);
}

function spellings({ name, ids, email }: Enrolled): string[] {
  const [last, first] = name.split(",");
  const orders = first === undefined ? [] : [`${first} ${last}`, `${last} ${first}`];
  return [name, ...orders, ...ids, email, email.split("@")[0]].filter(Boolean);
}

export function matcherFor(students: readonly Enrolled[]): Matcher {
  const entries = students.map((student) => ({
    student,
    exact: spellings(student).map(studentKey),
    loose: spellings(student).map(looseKey),
    words: wordsOf(student.name),
    wordsAndIds: [...wordsOf(student.name), ...student.ids.map(looseKey)],
  }));
  return (typed) => {
    const [exact, loose, words] = [studentKey(typed), looseKey(typed), wordsOf(typed)];
    const isWithin = (others: readonly string[]): boolean =>
      new Set(words).size > 1 && words.every((word) => others.includes(word));
    const tests: ((entry: (typeof entries)[number]) => boolean)[] = [
      (entry) => entry.exact.includes(exact),
      (entry) => loose !== "" && entry.loose.includes(loose),
      (entry) => entry.words.length === words.length && isWithin(entry.words),
      // A middle name left out, or an ID added.
      (entry) => isWithin(entry.wordsAndIds),
    ];
    for (const test of tests) {
      const fitting = entries.filter(test);
      if (fitting.length > 0) return fitting.map(({ student }) => student);
    }
    return [];
  };
}

/** The code page in which a roster spells most of the names that students typed, if any does. */
export function likeliestCodePage(bytes: Uint8Array, typed: readonly string[]): CodePage | undefined {
  const telling = typed.filter((name) => /\P{ASCII}/u.test(name)).map(studentKey);
  let best: { codePage?: CodePage; count: number } = { count: 0 };
  for (const codePage of Object.keys(CODE_PAGES) as CodePage[]) {
    if (best.count === telling.length) break;
    const roster = readRoster(bytes, codePage);
    if ("problem" in roster) continue;
    if (!roster.codePage) break;
    const known = new Set(roster.students.flatMap(spellings).map(studentKey));
    const count = telling.filter((name) => known.has(name)).length;
    if (count > best.count) best = { codePage, count };
  }
  return best.codePage;
}
