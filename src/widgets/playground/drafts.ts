import type { Program } from "../../engine/messages.ts";
import { isSameText, readStoredProgram, writeStoredProgram } from "./stored-program.ts";

export interface Draft {
  readonly id: string;
  readonly program: Program;
  /** Milliseconds since 1970. */
  readonly usedAt: number;
}

/** Each draft has a key of its own, so that writing one can never harm another. */
const KEY_PREFIX = "off-by-a-bit:draft:";
const VERSION = 1;

const BLOCKED = "This browser blocks storage, so drafts last only until you leave. Copy a link to keep your work.";
const FULL = "This browser’s storage is full, so your latest changes are not saved. Copy a link to keep them.";
const UNREADABLE = "A saved draft is damaged, or comes from a newer version of the site. It has been left as it is.";

function readDraft(id: string): Draft | undefined {
  const stored = readStoredProgram(localStorage.getItem(KEY_PREFIX + id) ?? "");
  if (stored?.fields.version !== VERSION || typeof stored.fields.usedAt !== "number") return undefined;
  return { id, program: stored.program, usedAt: stored.fields.usedAt };
}

/** The latest first. */
export function loadDrafts(): { drafts: Draft[]; problem?: string } {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? "");
    const ids = keys.filter((key) => key.startsWith(KEY_PREFIX)).map((key) => key.slice(KEY_PREFIX.length));
    const drafts = ids.flatMap((id) => readDraft(id) ?? []).sort((one, other) => other.usedAt - one.usedAt);
    return { drafts, problem: drafts.length < ids.length ? UNREADABLE : undefined };
  } catch {
    return { drafts: [], problem: BLOCKED };
  }
}

/** Storage holds something else for this draft than this tab last put or saw there. */
function isChangedElsewhere({ id, program }: Draft): boolean {
  if (localStorage.getItem(KEY_PREFIX + id) === null) return false;
  const stored = readDraft(id);
  return !stored || !isSameText(stored.program, program);
}

export interface Saving {
  readonly draft: Draft;
  /** Present when the draft lives only in this tab. */
  readonly problem?: string;
}

/** Saves over `earlier`, unless there is none or another tab has changed it: then the program becomes a new draft. */
export function saveDraft(program: Program, earlier: Draft | undefined): Saving {
  const usedAt = Date.now();
  const fresh = { id: `${usedAt.toString(36)}-${Math.random().toString(36).slice(2, 8)}`, program, usedAt };
  const draft = { ...fresh, id: earlier?.id ?? fresh.id };
  try {
    const saved = earlier && isChangedElsewhere(earlier) ? fresh : draft;
    localStorage.setItem(KEY_PREFIX + saved.id, writeStoredProgram(program, { version: VERSION, usedAt }));
    return { draft: saved };
  } catch (error) {
    return { draft, problem: error instanceof DOMException && error.name === "QuotaExceededError" ? FULL : BLOCKED };
  }
}

/** Adds drafts from another browser. One that differs from its namesake here is kept beside it. False if any is not saved. */
export function adoptDrafts(drafts: readonly Draft[]): boolean {
  const own = loadDrafts().drafts;
  try {
    for (const { id, program, usedAt } of drafts) {
      if (own.some((draft) => isSameText(draft.program, program))) continue;
      let key = KEY_PREFIX + id;
      while (localStorage.getItem(key) !== null) key += "-imported";
      localStorage.setItem(key, writeStoredProgram(program, { version: VERSION, usedAt }));
    }
    return true;
  } catch {
    return false;
  }
}

export function deleteDraft(draft: Draft): void {
  try {
    if (!isChangedElsewhere(draft)) localStorage.removeItem(KEY_PREFIX + draft.id);
  } catch {
    // With storage blocked, the draft was never there.
  }
}

/** The first line that tells one program from another. */
export function draftTitle({ program }: Draft): string {
  const isBoilerplate = /^(?:$|package\b|import\b|"|\)|\}|func main\b)/;
  const lines = program.source.split("\n").map((line) => line.trim());
  return lines.find((line) => !isBoilerplate.test(line))?.slice(0, 32) ?? "Empty";
}
