import { damagedLink, type Link, readLinkFields, writeLinkFields } from "../../core/index.ts";
import type { Program } from "../../engine/messages.ts";
import { readStoredProgram, writeStoredProgram } from "./stored-program.ts";

export interface Shared {
  readonly program: Program;
  /** From 0. */
  readonly step: number;
}

const VERSION = 1;
const MOST_BYTES = 1 << 20;

/** FNV-1a. DEFLATE has no check of its own, and a changed character can expand to another valid program. */
function checkOf(data: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < data.length; at++) hash = Math.imul(hash ^ data.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

function loadCompression(): Promise<typeof import("./compression.ts") | undefined> {
  return import("./compression.ts").catch(() => undefined);
}

/** Gives a fragment, or throws an error whose message is for the reader. */
export async function writeShareLink({ program, step }: Shared): Promise<string> {
  const compression = await loadCompression();
  if (!compression) throw new Error("No link: reconnect and reload");
  const data = compression.compress(writeStoredProgram(program, { step }), MOST_BYTES);
  if (data === undefined) throw new Error("Too long for a link");
  return writeLinkFields(VERSION, { program: data, check: checkOf(data) });
}

export async function readShareLink(fragment: string): Promise<Link<Shared>> {
  const link = readLinkFields(VERSION, fragment);
  if (link.kind !== "state") return link;
  const data = link.state.get("program");
  if (data === null || link.state.get("check") !== checkOf(data)) return damagedLink;
  const compression = await loadCompression();
  if (!compression) {
    return { kind: "unreadable", message: "This link could not be opened. Check your connection, then reload." };
  }
  const stored = readStoredProgram(compression.expand(data, MOST_BYTES) ?? "");
  const step = stored?.fields.step;
  if (!stored || typeof step !== "number" || !Number.isSafeInteger(step) || step < 0) return damagedLink;
  return { kind: "state", state: { program: stored.program, step } };
}
