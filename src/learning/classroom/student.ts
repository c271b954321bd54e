import { checksum } from "../../packing/checksum.ts";
import { type Assignment, assignmentKey } from "./assignment.ts";

export const LONGEST_NAME = 120;

/** A name or ID as it is shown: on one line, with nothing that could reorder the text around it. */
export function tidyName(typed: string): string {
  return typed
    .normalize("NFC")
    .replace(/[\p{Bidi_Control}\u200b]/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/**
 * The same however a keyboard writes case, spaces, accents, apostrophes and hyphens. Accents themselves count, since in
 * many languages they are all that tells two names apart. Every variant hangs on this, so it may never change.
 */
export function studentKey(typed: string): string {
  return (
    typed
      .replace(/[‘’ʼ`´]/g, "'")
      .normalize("NFKD")
      .replace(/[\s\p{Cc}\p{Cf}]/gu, "")
      .replace(/\p{Pd}/gu, "-")
      // By way of capitals, ß meets ss, ς meets σ and Turkish ı meets i.
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .replaceAll("i\u0307", "i")
      .normalize("NFC")
  );
}

export function seedFor(assignment: Assignment, student: string, exerciseId: string): number {
  return Number.parseInt(checksum(`${studentKey(student)}\n${assignmentKey(assignment)}\n${exerciseId}`), 16);
}
