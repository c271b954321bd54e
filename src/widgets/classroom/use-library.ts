import { useEffect, useState } from "preact/hooks";
import type { Assignment } from "../../learning/classroom/assignment.ts";
import { editionOf, type Library } from "../../learning/classroom/editions.ts";
import { fetchCatalogue, fetchExercises } from "../../learning/exercises/catalogue.ts";
import { sitePath } from "../../site-path.ts";
import { keepEditions, keptEditions } from "./kept-editions.ts";

interface Loaded {
  readonly library?: Library;
  /** Whether this browser now holds a copy of today's editions. */
  readonly isKept?: boolean;
  readonly problem?: string;
}

async function loadLibrary({ items }: Assignment): Promise<Loaded> {
  const ids = items.map(({ id }) => id);
  const isWanted = ({ id }: { readonly id: string }): boolean => ids.includes(id);
  try {
    const lessons = (await fetchCatalogue(sitePath("/"))).flatMap((chapter) => chapter.lessons);
    const needed = lessons.filter(({ exercises }) => exercises.some(isWanted));
    const exercises = await Promise.all(needed.map(({ slug }) => fetchExercises(sitePath("/"), slug)));
    const current = exercises.flat().filter(isWanted).map(editionOf);
    return { library: { current, kept: keptEditions(ids) }, isKept: keepEditions(current) };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

/** Fetches an assignment's exercises, and keeps them against the day when they are edited. */
export function useLibrary(assignment: Assignment): Loaded & { readonly retry: () => void } {
  const key = assignment.items.map(({ id }) => id).join();
  const [state, setState] = useState<{ key: string; loaded: Loaded }>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let isWanted = true;
    void loadLibrary(assignment).then((loaded) => isWanted && setState({ key, loaded }));
    return () => (isWanted = false);
  }, [key, attempt]);
  return { ...(state?.key === key && state.loaded), retry: () => setAttempt(attempt + 1) };
}
