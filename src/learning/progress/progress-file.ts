import * as v from "valibot";
import { decodeSource, type Target, targets } from "../../core/index.ts";
import { placeSlot } from "./place.ts";
import { recordSlot } from "./records.ts";
import type { KeptAside, Progress } from "./transfer.ts";

/** A program from the playground. */
interface Draft {
  readonly id: string;
  readonly usedAt: number;
  readonly program: { readonly source: string; readonly input?: string; readonly target: Target };
}

export interface ProgressFile extends Progress {
  readonly drafts: readonly Draft[];
}

export type FileReading =
  /** The `damaged` entries have joined those that are kept aside. */
  | { readonly kind: "read"; readonly file: ProgressFile; readonly damaged: number }
  | { readonly kind: "refused"; readonly reason: string };

const FORMAT = "off-by-a-bit progress";
const VERSION = 1;
/** Several times what a browser lets a site store. */
export const LARGEST_FILE_BYTES = 50_000_000;

export const NOT_PROGRESS = "It is not a progress file. Choose the file that “Export” saved.";
const DAMAGED = "It is damaged or cut short. Export it again.";
const NEWER = "It comes from a newer version of the site. Reload this page, or import it where it was made.";

const list = v.optional(v.array(v.unknown()), []);
const headingSchema = v.object({ format: v.literal(FORMAT), version: v.unknown() });
const bodySchema = v.object({
  version: v.literal(VERSION),
  exercises: v.array(v.unknown()),
  place: v.optional(v.unknown()),
  drafts: list,
  keptAside: list,
});
const name = v.pipe(v.string(), v.nonEmpty());
const asideSchema = v.object({ name, text: v.string() });
const draftSchema = v.object({
  id: name,
  usedAt: v.pipe(v.number(), v.finite()),
  program: v.object({ source: v.string(), input: v.optional(v.string()), target: v.picklist(targets) }),
});

/** Only ASCII, so that an editor that saves it in another code page cannot harm a reader's text. */
export function writeProgressFile(file: ProgressFile): string {
  const json = JSON.stringify({ format: FORMAT, version: VERSION, ...file }, undefined, 2);
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${json.replace(/[\x7f-\uffff]/g, escape)}\n`;
}

function textOf(bytes: Uint8Array): string {
  try {
    // Editors add an end-of-file mark, and mail indents with no-break spaces. `trim` takes the byte-order mark too.
    return decodeSource(bytes)
      .text.replace(/[^\P{Cc}\t\n\r]/gu, "")
      .replace(/\n\s+/g, "\n")
      .trim();
  } catch {
    return "";
  }
}

function isExercise(entry: unknown): entry is Progress["exercises"][number] {
  return v.is(v.object({ id: name }), entry) && recordSlot(entry.id).accepts(entry);
}

function sortEntries(body: v.InferOutput<typeof bodySchema>): FileReading {
  const damaged: KeptAside[] = [];
  function whole<Entry>(entries: unknown[], accepts: (entry: unknown) => entry is Entry): Entry[] {
    for (const entry of entries) if (!accepts(entry)) damaged.push({ name: "import", text: JSON.stringify(entry) });
    return entries.filter(accepts);
  }
  const exercises = whole(body.exercises, isExercise);
  const place = whole(body.place ? [body.place] : [], placeSlot.accepts).at(0);
  const drafts = whole(body.drafts, (entry) => v.is(draftSchema, entry));
  const keptAside = [...whole(body.keptAside, (entry) => v.is(asideSchema, entry)), ...damaged];
  return { kind: "read", file: { exercises, place, drafts, keptAside }, damaged: damaged.length };
}

export function readProgressFile(bytes: Uint8Array): FileReading {
  const refused = (reason: string): FileReading => ({ kind: "refused", reason });
  if (bytes.length === 0) return refused("It is empty. Export it again.");
  const text = textOf(bytes);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return refused(text.includes(FORMAT) ? DAMAGED : NOT_PROGRESS);
  }
  if (!v.is(headingSchema, json)) return refused(NOT_PROGRESS);
  if (typeof json.version === "number" && json.version > VERSION) return refused(NEWER);
  const body = v.safeParse(bodySchema, json);
  return body.success ? sortEntries(body.output) : refused(DAMAGED);
}
