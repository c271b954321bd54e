import {
  damagedLink,
  type ExplorerState,
  type Link,
  readLink,
  readLinkFields,
  writeLink,
  writeLinkFields,
} from "../../core/index.ts";
import { sitePath } from "../../site-path.ts";
import { readShareLink, type Shared, writeShareLink } from "../playground/share-link.ts";

export interface Variant {
  readonly exercise: string;
  readonly seed: number;
}

/** What an embed shows: a program at a step, a number in the bit explorer, or a variant of an exercise. */
export type Subject = Shared | ExplorerState | Variant;

const VERSION = 1;

/** The playground's and the explorer's fragments are used as they are. Throws a message for the reader. */
export async function writeEmbedLink(subject: Subject): Promise<string> {
  if ("program" in subject) return writeShareLink(subject);
  if ("format" in subject) return writeLink(subject);
  // The id comes last, so a link that is cut off names no exercise, rather than another seed.
  return writeLinkFields(VERSION, { seed: String(subject.seed), exercise: subject.exercise });
}

export async function embedAddress(subject: Subject): Promise<string> {
  return location.origin + sitePath("/embed/") + (await writeEmbedLink(subject));
}

export async function readEmbedLink(written: string): Promise<Link<Subject>> {
  // An address that is taken out of embed code, or escaped again by an editor, still has its entities.
  const fragment = written.replace(/&(?:amp;)+/g, "&");
  const names = new URLSearchParams(fragment.slice(1));
  if (names.has("program")) return readShareLink(fragment);
  if (names.has("x")) return readLink(fragment);
  const link = readLinkFields(VERSION, fragment);
  if (link.kind !== "state") return link;
  const [exercise, seed] = [link.state.get("exercise"), link.state.get("seed") ?? "0"];
  if (!exercise || !/^\d+$/.test(seed) || !Number.isSafeInteger(Number(seed))) return damagedLink;
  return { kind: "state", state: { exercise, seed: Number(seed) } };
}
