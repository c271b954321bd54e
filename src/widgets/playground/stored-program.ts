import { targets } from "../../core/index.ts";
import type { Program } from "../../engine/messages.ts";

/** A program as drafts and links hold it, and whatever other fields were written beside it. */
interface StoredProgram {
  readonly program: Program;
  readonly fields: Readonly<Record<string, unknown>>;
}

export function writeStoredProgram({ source, input = "", target }: Program, fields: Record<string, number>): string {
  return JSON.stringify({ ...fields, source, input, target });
}

export function readStoredProgram(json: string): StoredProgram | undefined {
  try {
    const { source, input, target: name, ...fields } = JSON.parse(json) as Record<string, unknown>;
    const target = targets.find((each) => each === name);
    if (typeof source !== "string" || typeof input !== "string" || !target) return undefined;
    return { program: { source, input, target }, fields };
  } catch {
    return undefined;
  }
}

/** The same code and input, whatever the targets. */
export function isSameText(one: Program, other: Program): boolean {
  return one.source === other.source && (one.input ?? "") === (other.input ?? "");
}
