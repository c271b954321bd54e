import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { staleItems } from "../../learning/classroom/choices.ts";
import type { Catalogue } from "../../learning/exercises/catalogue.ts";
import {
  contentsOf,
  FIRST_SETTINGS,
  readWorksheetLink,
  type Settings,
  writeWorksheetLink,
} from "../../learning/worksheets/print-run.ts";
import { counted } from "../counted.ts";
import { replaceFragment, useFragment } from "../sharing/fragment.ts";

export interface Choices extends Settings {
  readonly ids: ReadonlySet<string>;
}

interface Choosing {
  readonly choices: Choices;
  readonly choose: (change: Partial<Choices>) => void;
  /** The address at which today's choices open again. */
  readonly link: () => string;
  /** What was wrong with the address. */
  readonly notice?: string;
}

function idsOf(exercises: readonly { readonly id: string }[]): Set<string> {
  return new Set(exercises.map(({ id }) => id));
}

/** What the teacher has chosen, which is kept in the address. */
export function useChoices(catalogue: Catalogue, atFirst: readonly { readonly id: string }[]): Choosing {
  const [choices, setChoices] = useState<Choices>({ ...FIRST_SETTINGS, ids: idsOf(atFirst) });
  const [notice, setNotice] = useState<string>();
  const kept = useRef("");

  useLayoutEffect(() => {
    const slugs = new URLSearchParams(location.search).get("lessons")?.match(/[^\s,]+/g);
    if (!slugs || atFirst.length > 0) return;
    const lessons = catalogue.flatMap((chapter) => chapter.lessons).filter(({ slug }) => slugs.includes(slug));
    const unknown = slugs.filter((slug) => !lessons.some((lesson) => lesson.slug === slug));
    setChoices({ ...FIRST_SETTINGS, ids: idsOf(lessons.flatMap(({ exercises }) => exercises)) });
    if (unknown.length > 0) setNotice(`There is no lesson called ${unknown.join(" or ")}.`);
  }, []);

  useFragment((fragment) => {
    const link = readWorksheetLink(fragment);
    if (link.kind === "unreadable") setNotice(link.message);
    // The link that skips to the content must not take the choices out of the address.
    if (link.kind === "none" && kept.current) replaceFragment(kept.current);
    if (link.kind !== "state") return;
    kept.current = fragment;
    const { items, ...settings } = link.state;
    const { length } = staleItems(link.state, catalogue);
    setChoices({ ...settings, ids: idsOf(items) });
    setNotice(
      length === 0
        ? undefined
        : `Since this link was made, the site has changed or removed ${counted(length, "exercise")} of it. These keys may not fit sheets that you printed earlier.`,
    );
  });

  function fragmentOf({ ids, ...settings }: Choices): string {
    return writeWorksheetLink({ ...settings, items: contentsOf(ids, catalogue).items });
  }
  function choose(change: Partial<Choices>): void {
    const chosen = { ...choices, ...change };
    setChoices(chosen);
    // Turning to the keys must not hide a warning about them.
    if (change.ids) setNotice(undefined);
    kept.current = fragmentOf(chosen);
    replaceFragment(kept.current);
  }
  return { choices, choose, notice, link: () => location.origin + location.pathname + fragmentOf(choices) };
}
