import type { Attempt } from "../../../src/learning/progress/attempt.ts";
import { createShelf, type TextStorage } from "../../../src/learning/progress/shelf.ts";

/** A browser's storage that holds `room.characters`, with a shelf for each of two tabs. */
export function browser(stored: Record<string, string> = {}) {
  const items = new Map(Object.entries(stored));
  const room = { characters: Infinity };
  const storage: TextStorage = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => void items.delete(key),
    setItem(key, text) {
      const after = [...new Map([...items, [key, text]]).values()].join("");
      if (after.length > room.characters) throw new DOMException("no room", "QuotaExceededError");
      items.set(key, text);
    },
  };
  return { items, room, shelf: createShelf(() => storage), otherTab: createShelf(() => storage) };
}

export function attempt(answer: string): Attempt {
  return { seed: 0, fingerprint: "f", answer, hintsShown: 0, isChecked: false };
}
