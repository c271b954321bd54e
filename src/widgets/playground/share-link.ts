import { damagedLink, type Link, readLinkFields, writeLinkFields } from "../../core/index.ts";
import type { Program } from "../../engine/messages.ts";
import { checksum } from "../../packing/checksum.ts";
import { readStoredProgram, writeStoredProgram } from "./stored-program.ts";

export interface Shared {
  readonly program: Program;
  /** From 0. */
  readonly step: number;
}

const VERSION = 1;
const MOST_BYTES = 1 << 20;

function loadCompression(): Promise<typeof import("../../packing/compression.ts") | undefined> {
  return import("../../packing/compression.ts").catch(() => undefined);
}

/** Gives a fragment, or throws an error whose message is for the reader. */
export async function writeShareLink({ program, step }: Shared): Promise<string> {
  const compression = await loadCompression();
  if (!compression) throw new Error("No link: reconnect and reload");
  const data = compression.compress(writeStoredProgram(program, { step }), MOST_BYTES);
  if (data === undefined) throw new Error("Too long for a link");
  return writeLinkFields(VERSION, { program: data, check: checksum(data) });
}

export async function readShareLink(fragment: string): Promise<Link<Shared>> {
  const link = readLinkFields(VERSION, fragment);
  if (link.kind !== "state") return link;
  const data = link.state.get("program");
  if (data === null || link.state.get("check") !== checksum(data)) return damagedLink;
  const compression = await loadCompression();
  if (!compression) {
    return { kind: "unreadable", message: "This link could not be opened. Check your connection, then reload." };
  }
  const stored = readStoredProgram(compression.expand(data, MOST_BYTES) ?? "");
  const step = stored?.fields.step;
  if (!stored || typeof step !== "number" || !Number.isSafeInteger(step) || step < 0) return damagedLink;
  return { kind: "state", state: { program: stored.program, step } };
}
