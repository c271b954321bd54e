import * as v from "valibot";
import type { Link } from "../../core/index.ts";
import { editionSchema, type Item, LONGEST_TITLE } from "../classroom/assignment.ts";
import { assignmentOf, NO_CHOICES } from "../classroom/choices.ts";
import { readPackedLink, writePackedLink } from "../classroom/packed-link.ts";
import type { Catalogue } from "../exercises/catalogue.ts";

export const PARTS = ["both", "sheets", "keys"] as const;
export const MOST_VERSIONS = 40;
export const LONGEST_SEED = 20;
export const FIRST_SEED = "1";

export type Parts = (typeof PARTS)[number];

/** The title and the seed are as typed, and may be empty. */
export interface Settings {
  readonly title: string;
  readonly seed: string;
  readonly versions: number;
  readonly parts: Parts;
  /** For printing on both sides of the paper. */
  readonly isTwoSided?: boolean;
}

/** All that is needed to print the same sheets again. */
export interface PrintRun extends Settings {
  readonly items: readonly Item[];
}

export const FIRST_SETTINGS: Settings = { title: "", seed: FIRST_SEED, versions: 1, parts: "both" };

const VERSION = 1;

const printRunSchema: v.GenericSchema<PrintRun> = v.object({
  title: v.pipe(v.string(), v.maxLength(LONGEST_TITLE)),
  seed: v.pipe(v.string(), v.maxLength(LONGEST_SEED)),
  versions: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MOST_VERSIONS)),
  parts: v.picklist(PARTS),
  isTwoSided: v.optional(v.boolean()),
  items: v.array(v.object({ id: v.string(), edition: editionSchema })),
});

/** A seed that is copied from paper must give the same sheets, whatever its case and spacing. */
export function tidySeed(typed: string): string {
  return typed.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase() || FIRST_SEED;
}

/** The chosen exercises in the course's order, and a title that names their lessons. */
export function contentsOf(ids: ReadonlySet<string>, catalogue: Catalogue): Pick<PrintRun, "title" | "items"> {
  return assignmentOf({ ...NO_CHOICES, ids }, catalogue) ?? { title: "", items: [] };
}

/** Gives a fragment. */
export function writeWorksheetLink(run: PrintRun): string {
  return writePackedLink(VERSION, run);
}

export function readWorksheetLink(fragment: string): Link<PrintRun> {
  return readPackedLink(VERSION, printRunSchema, fragment);
}
