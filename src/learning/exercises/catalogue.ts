import type { Exercise, Kind } from "./exercise.ts";

// What the site serves under exercises/: index.json, and each lesson's exercises as <slug>.json.

export interface CatalogueEntry {
  readonly id: string;
  readonly kind: Kind;
  readonly isGenerated: boolean;
  readonly fingerprint: string;
  /** Of the variant that the lesson shows. */
  readonly prompt: string;
}

export interface CatalogueLesson {
  readonly slug: string;
  readonly title: string;
  readonly exercises: readonly CatalogueEntry[];
}

export interface CatalogueChapter {
  readonly folder: string;
  readonly title: string;
  readonly lessons: readonly CatalogueLesson[];
}

export type Catalogue = readonly CatalogueChapter[];

const fetched = new Map<string, Promise<unknown>>();

/** A failure is not remembered, so that asking again tries again. */
function fetchOnce(address: string): Promise<unknown> {
  const data =
    fetched.get(address) ??
    fetch(address)
      .then((response) => (response.ok ? response.json() : Promise.reject(new Error(`status ${response.status}`))))
      .catch((cause: unknown) => {
        fetched.delete(address);
        throw new Error("The exercises could not be loaded. Check your connection, then try again.", { cause });
      });
  fetched.set(address, data);
  return data;
}

/** `base` is the site's root, ending in a slash. */
export function fetchCatalogue(base: string): Promise<Catalogue> {
  return fetchOnce(`${base}exercises/index.json`) as Promise<Catalogue>;
}

export function fetchExercises(base: string, slug: string): Promise<readonly Exercise[]> {
  return fetchOnce(`${base}exercises/${slug}.json`) as Promise<readonly Exercise[]>;
}
