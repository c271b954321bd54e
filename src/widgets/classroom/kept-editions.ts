import { type Edition, readGradingFile, writeGradingFile } from "../../learning/classroom/editions.ts";

const KEY_PREFIX = "off-by-a-bit:edition:";

/** Every edition of these exercises that this browser has assigned, answered or graded. */
export function keptEditions(ids: readonly string[]): Edition[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(KEY_PREFIX) && ids.includes(key.slice(KEY_PREFIX.length).split("@")[0]))
      .map((key) => readGradingFile(localStorage.getItem(key) ?? ""))
      .flatMap((editions) => (Array.isArray(editions) ? editions : []));
  } catch {
    return [];
  }
}

/** False if storage is blocked or full. */
export function keepEditions(editions: readonly Edition[]): boolean {
  try {
    for (const each of editions) {
      const key = `${KEY_PREFIX}${each.id}@${each.edition}`;
      if (localStorage.getItem(key) === null) localStorage.setItem(key, writeGradingFile([each]));
    }
    return true;
  } catch {
    return false;
  }
}
