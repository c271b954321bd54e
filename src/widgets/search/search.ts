import { sitePath } from "../../site-path.ts";
import { holdsEveryWord, tellingWords } from "./full-text.ts";
import { followSignposts, type Signpost } from "./signposts.ts";

export interface Hit {
  readonly href: string;
  readonly title: string;
  /** Text, in which every second part is a match. */
  readonly excerpt: readonly string[];
}

export interface Found {
  readonly hits: readonly Hit[];
  /** False when the full-text index could not be used, and only titles and symptoms were searched. */
  readonly isComplete: boolean;
}

interface Pagefind {
  readonly options: (options: { baseUrl: string; excerptLength: number }) => Promise<void>;
  readonly search: (query: string) => Promise<{
    results: { data: () => Promise<{ url: string; content: string; excerpt: string; meta: { title: string } }> }[];
  }>;
}

const BASE = sitePath("/");
const MOST_HITS = 8;
const MOST_SIGNPOSTS = 3;

let signposts: readonly Signpost[] | undefined;
let pagefind: Pagefind | undefined;

async function bySymptom(query: string): Promise<Hit[]> {
  signposts ??= (await (await fetch(`${BASE}symptoms.json`)).json()) as Signpost[];
  return followSignposts(signposts, query)
    .slice(0, MOST_SIGNPOSTS)
    .map(({ href, title, description }) => ({ href, title, excerpt: [description] }));
}

function textOf(html: string): string {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content.textContent;
}

async function byText(query: string): Promise<Hit[]> {
  if (!pagefind) {
    const loaded = (await import(/* @vite-ignore */ `${BASE}pagefind/pagefind.js`)) as Pagefind;
    await loaded.options({ baseUrl: BASE, excerptLength: 22 });
    pagefind = loaded;
  }
  const words = tellingWords(query);
  const { results } = await pagefind.search(words.join(" "));
  const pages = await Promise.all(results.slice(0, MOST_HITS).map(({ data }) => data()));
  return pages
    .filter(({ content }) => holdsEveryWord(content, words))
    .map(({ url, meta, excerpt }) => ({
      href: url,
      title: meta.title,
      excerpt: excerpt.split(/<\/?mark>/).map(textOf),
    }));
}

export async function search(query: string): Promise<Found> {
  const parts = await Promise.allSettled([bySymptom(query), byText(query)]);
  const hits = parts.flatMap((part) => (part.status === "fulfilled" ? part.value : []));
  return {
    hits: hits.filter(({ href }, at) => hits.findIndex((hit) => hit.href === href) === at).slice(0, MOST_HITS),
    isComplete: parts[1].status === "fulfilled",
  };
}
