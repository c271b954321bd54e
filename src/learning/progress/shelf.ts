import { hashText } from "../seeded.ts";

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
  try {
    const { version, ...value } = JSON.parse(text ?? "") as Record<string, unknown>;
    return version === VERSION && accepts(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export function createShelf(storage: () => TextStorage, onChange?: () => void): Shelf {
  /** In the order of writing, so that nothing is overwritten before its copy is safe. */
  const unsaved = new Map<string, string>();
  let fault: StorageFault | undefined;

  function attempt<Result>(action: (opened: TextStorage) => Result): Result | undefined {
    try {
      return action(storage());
    } catch (error) {
      fault = (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
      return undefined;
    }
  }

  function flush(): void {
    attempt((opened) => {
      for (const [name, text] of unsaved) {
        opened.setItem(KEY_PREFIX + name, text);
        unsaved.delete(name);
      }
      fault = undefined;
    });
    onChange?.();
  }

  function text(name: string): string | undefined {
    return unsaved.get(name) ?? attempt((opened) => opened.getItem(KEY_PREFIX + name)) ?? undefined;
  }

  function unreadable(slot: Slot<unknown>): string | undefined {
    const stored = text(slot.name);
    return parse(stored, slot) ? undefined : stored;
  }

  function keepAside(name: string, kept: string): void {
    unsaved.set(`${ASIDE}${name}:${hashText(kept).toString(36)}`, kept);
    flush();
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
      unsaved.set(slot.name, JSON.stringify({ version: VERSION, ...value }));
      flush();
    },
    remove(slot) {
      unsaved.delete(slot.name);
      if (unreadable(slot) === undefined) attempt((opened) => opened.removeItem(KEY_PREFIX + slot.name));
      onChange?.();
    },
    names() {
      const keys = attempt((opened) => Array.from({ length: opened.length }, (_, index) => opened.key(index) ?? ""));
      const stored = (keys ?? []).filter((key) => key.startsWith(KEY_PREFIX));
      return [...new Set([...stored.map((key) => key.slice(KEY_PREFIX.length)), ...unsaved.keys()])].sort();
    },
  };
}
