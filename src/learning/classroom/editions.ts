import * as v from "valibot";
import { packJson, parseJson, unpackJson } from "../../packing/packed-json.ts";
import { checksum } from "../../packing/checksum.ts";
import type { Exercise } from "../exercises/exercise.ts";
import { fingerprint } from "../exercises/fingerprint.ts";
import type { Assignment, Item } from "./assignment.ts";

/** An exercise as it was at one time. */
export interface Edition extends Item {
  readonly exercise: Exercise;
}

/** The editions that can be had. */
export interface Library {
  /** What the site has today. */
  readonly current: readonly Edition[];
  /** From the browser's storage or a grading file. */
  readonly kept: readonly Edition[];
}

const VERSION = 1;
const FORMAT = "Off by a Bit grading file";

const fileSchema = v.object({ format: v.literal(FORMAT), version: v.number(), data: v.string(), check: v.string() });
const listSchema = v.array(v.looseObject({ id: v.string(), kind: v.string(), prompt: v.string() }));

export function editionOf(exercise: Exercise): Edition {
  return { id: exercise.id, edition: fingerprint(exercise), exercise };
}

export function findEdition({ current, kept }: Library, { id, edition }: Item): Edition | undefined {
  const isWanted = (each: Edition): boolean => each.id === id && each.edition === edition;
  return current.find(isWanted) ?? kept.find(isWanted);
}

export function currentEdition({ current }: Library, id: string): Edition | undefined {
  return current.find((each) => each.id === id);
}

/** The exercises themselves, so that their answers can be graded whatever the site has by then. */
export function writeGradingFile(editions: readonly Edition[], assignment?: Assignment): string {
  const data = packJson(editions.map(({ exercise }) => exercise));
  const file = { format: FORMAT, version: VERSION, title: assignment?.title, check: checksum(data), data };
  return JSON.stringify(file, undefined, 2);
}

/** Undefined if the text is something else. Fingerprints are worked out afresh, so an altered exercise matches none. */
export function readGradingFile(text: string): Edition[] | { problem: string } | undefined {
  if (!text.includes(FORMAT)) return undefined;
  const file = v.safeParse(fileSchema, parseJson(text));
  if (file.success && file.output.version > VERSION) return { problem: "It was made by a newer version of the site." };
  const isWhole = file.success && checksum(file.output.data) === file.output.check;
  const exercises = isWhole ? unpackJson(file.output.data) : undefined;
  if (!v.is(listSchema, exercises)) return { problem: "The grading file is damaged or cut off." };
  return (exercises as unknown as Exercise[]).map(editionOf);
}
