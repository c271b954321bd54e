import * as v from "valibot";
import type { Link } from "../../core/index.ts";
import { checksum } from "../../packing/checksum.ts";
import { readPackedLink, writePackedLink } from "./packed-link.ts";

export const IDENTIFIERS = ["name", "id", "email"] as const;
export const LONGEST_TITLE = 120;

/** What students are asked to type, to say who they are. */
export type Identifier = (typeof IDENTIFIERS)[number];

export interface Item {
  readonly id: string;
  /** The exercise's fingerprint. */
  readonly edition: string;
}

export interface Assignment {
  readonly title: string;
  readonly identifier: Identifier;
  readonly hasHints: boolean;
  readonly items: readonly Item[];
}

const VERSION = 1;

export const editionSchema: v.GenericSchema<string> = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/));

export const assignmentSchema: v.GenericSchema<Assignment> = v.object({
  title: v.pipe(v.string(), v.maxLength(LONGEST_TITLE)),
  identifier: v.picklist(IDENTIFIERS),
  hasHints: v.boolean(),
  items: v.pipe(
    v.array(v.object({ id: v.pipe(v.string(), v.regex(/^[a-z0-9-]{1,120}$/)), edition: editionSchema })),
    v.minLength(1),
    v.maxLength(1000),
    v.check((items) => new Set(items.map(({ id }) => id)).size === items.length),
  ),
});

/** The same choices always make the same assignment, so a lost link can be made again. */
export function assignmentKey({ title, identifier, hasHints, items }: Assignment): string {
  const exercises = items.map(({ id, edition }) => `${id}@${edition}`).join(" ");
  return checksum(JSON.stringify([title, identifier, hasHints])) + checksum(exercises);
}

/** Gives a fragment. */
export function writeAssignmentLink(assignment: Assignment): string {
  return writePackedLink(VERSION, assignment);
}

export function readAssignmentLink(fragment: string): Link<Assignment> {
  return readPackedLink(VERSION, assignmentSchema, fragment);
}
