import { hashText } from "../../packing/hash.ts";

/** What is needed of `localStorage`. Any of these may throw, and so may asking for the storage itself. */
export interface TextStorage {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
  removeItem(key: string): void;
}

export type StorageFault = "blocked" | "full";

/** One stored value: its name, and how to tell that it is whole. */
export interface Slot<Value> {
  readonly name: string;
  readonly accepts: (value: unknown) => value is Value;
}

/** Versioned values, each under a key of its own, so that writing one can never harm another. */
export interface Shelf {
  /** Undefined also for a value that is damaged or from a newer version. */
  readonly read: <Value>(slot: Slot<Value>) => Value | undefined;
  /** Copies an unreadable value aside before it takes its place. */
  readonly write: <Value>(slot: Slot<Value>, value: Value) => void;
  /** Leaves an unreadable value where it is. */
  readonly remove: (slot: Slot<unknown>) => void;
  /** The stored text, if there is one and it cannot be read. */
  readonly unreadable: (slot: Slot<unknown>) => string | undefined;
  readonly text: (name: string) => string | undefined;
  readonly keepAside: (name: string, text: string) => void;
  readonly names: () => string[];
  /** Present while some values live only in this page. */
  readonly fault: () => StorageFault | undefined;
}

export const ASIDE = "aside:";
const KEY_PREFIX = "off-by-a-bit:";
const VERSION = 1;

/** A shelf on this keeps its values for as long as the page lasts. */
export const NO_STORAGE = (): never => {
  throw new Error("there is no storage");
};

function parse<Value>(text: string | undefined, { accepts }: Slot<Value>): Value | undefined {
  // A page reads hundreds of empty slots, and an exception for each is slow.
  if (text === undefined) return undefined;
  try {
    const { version, ...value } = JSON.parse(text) as Record<string, unknown>;
    return version === VERSION && accepts(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function createShelf(storage: () => TextStorage, onChange?: () => void): Shelf {
  /** In the order of writing, so that nothing is overwritten before its copy is safe. */
  const unsaved = new Map<string, { text: string; replaces: string | undefined }>();
  let fault: StorageFault | undefined;

  function attempt<Result>(action: (opened: TextStorage) => Result): Result | undefined {
    try {
      return action(storage());
    } catch (error) {
      fault = (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
      return undefined;
    }
  }

  function stored(name: string): string | undefined {
    return attempt((opened) => opened.getItem(KEY_PREFIX + name)) ?? undefined;
  }

  function text(name: string): string | undefined {
    const saved = stored(name);
    // What another tab has managed to save since is later than what was waiting here.
    if (unsaved.get(name)?.replaces !== saved) unsaved.delete(name);
    return unsaved.get(name)?.text ?? saved;
  }

  function put(name: string, value: string): void {
    unsaved.set(name, { text: value, replaces: stored(name) });
    attempt((opened) => {
      for (const [waiting, { text: next, replaces }] of unsaved) {
        if (replaces === stored(waiting)) opened.setItem(KEY_PREFIX + waiting, next);
        unsaved.delete(waiting);
      }
      fault = undefined;
    });
    onChange?.();
  }

  function unreadable(slot: Slot<unknown>): string | undefined {
    const found = text(slot.name);
    return parse(found, slot) ? undefined : found;
  }

  function keepAside(name: string, kept: string): void {
    put(`${ASIDE}${name}:${hashText(kept).toString(36)}`, kept);
  }

  return {
    text,
    unreadable,
    keepAside,
    fault: () => fault,
    read: (slot) => parse(text(slot.name), slot),
    write(slot, value) {
      const kept = unreadable(slot);
      if (kept !== undefined) keepAside(slot.name, kept);
      put(slot.name, JSON.stringify({ version: VERSION, ...value }));
    },
    remove(slot) {
      unsaved.delete(slot.name);
      if (unreadable(slot) === undefined) attempt((opened) => opened.removeItem(KEY_PREFIX + slot.name));
      onChange?.();
    },
    names() {
      const keys = attempt((opened) => Array.from({ length: opened.length }, (_, index) => opened.key(index) ?? ""));
      const own = (keys ?? []).filter((key) => key.startsWith(KEY_PREFIX));
      return [...new Set([...own.map((key) => key.slice(KEY_PREFIX.length)), ...unsaved.keys()])].sort();
    },
  };
}
