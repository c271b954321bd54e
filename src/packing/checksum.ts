import { fnv1a } from "./hash.ts";

/** Eight hex digits. DEFLATE has no check of its own, and a changed character can expand to other valid text. */
export function checksum(data: string): string {
  return fnv1a(data).toString(16).padStart(8, "0");
}
