import { hashText } from "../../packing/hash.ts";
import type { Exercise } from "./exercise.ts";

/** Fields that are only ever shown. */
const WORDING = new Set(["prompt", "hints", "solution", "slips", "say", "compiles", "wrong", "starter", "marker"]);

function graded(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(graded);
  if (typeof data !== "object" || data === null) return data;
  return Object.entries(data)
    .filter(([field]) => !WORDING.has(field))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([field, value]) => [field, field === "vary" ? value : graded(value)]);
}

/** Changes when an edit could change a grade, and not when only the wording does. */
export function fingerprint(exercise: Exercise): string {
  return hashText(JSON.stringify(graded(exercise))).toString(36);
}
