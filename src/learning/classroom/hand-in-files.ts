import { type UnzipFileInfo, unzipSync } from "fflate";
import { findHandIns, type HandIn } from "./hand-in.ts";
import { decodeSaved, isZip } from "./saved-text.ts";

export interface Received {
  /** The file's path, or a label for pasted text. */
  readonly source: string;
  readonly handIn: HandIn;
}

export interface Refused {
  readonly source: string;
  readonly reason: string;
  /** It is text, with nothing in it that looks like a hand-in. */
  readonly isEmpty?: true;
}

export type Delivery = Received | Refused;

export const LARGEST_FILE = 200 << 20;
export const TOO_BIG = "It is far too big to be a hand-in.";

const LARGEST_TEXT = 16 << 20;
const DEEPEST_ZIP = 3;
const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\/$/i;
/** Word and LibreOffice documents are zips with their text in one of these. */
const DOCUMENT_TEXTS = ["word/document.xml", "content.xml"];
const REASONS = {
  damaged: "The code is damaged or cut off. Ask for it again.",
  newer: "It was made by a newer version of the site.",
};

export function readHandInText(source: string, text: string): Delivery[] {
  const found = findHandIns(text);
  if (found.length === 0) return [{ source, reason: "There is no hand-in code in it.", isEmpty: true }];
  return found.map((each, index) => {
    const place = found.length > 1 ? `${source}, code ${index + 1}` : source;
    if (each.kind === "hand-in") return { source: place, handIn: each.handIn };
    return { source: each.student ? `${place} (${each.student})` : place, reason: REASONS[each.kind] };
  });
}

function entriesOf(zip: Uint8Array): UnzipFileInfo[] | undefined {
  const entries: UnzipFileInfo[] = [];
  try {
    unzipSync(zip, { filter: (entry) => entries.push(entry) < 0 });
    return entries;
  } catch {
    return undefined;
  }
}

/** One at a time, so that a bad entry does not take the others with it. */
function extract(zip: Uint8Array, position: number): Uint8Array | undefined {
  let at = 0;
  try {
    return Object.values(unzipSync(zip, { filter: () => at++ === position }))[0];
  } catch {
    return undefined;
  }
}

function* readZip(source: string, zip: Uint8Array, depth: number): Generator<Delivery> {
  const entries = entriesOf(zip);
  if (!entries) return yield { source, reason: "The zip is damaged or cut off. Download it again." };
  if (entries.length === 0) return yield { source, reason: "The zip is empty." };
  const isDocument = entries.some(({ name }) => DOCUMENT_TEXTS.includes(name));
  for (const [position, { name, originalSize }] of entries.entries()) {
    if (isDocument ? !DOCUMENT_TEXTS.includes(name) : SYSTEM_FILE.test(name)) continue;
    const path = isDocument ? source : `${source}/${name}`;
    const bytes = originalSize <= LARGEST_TEXT ? extract(zip, position) : undefined;
    if (bytes) yield* readHandInFile(path, bytes, depth + 1);
    else if (originalSize > LARGEST_TEXT) yield { source: path, reason: TOO_BIG };
    else yield { source: path, reason: "It could not be unpacked. Unpack the zip yourself, and add its folder." };
  }
}

/** Gives its findings one by one, so that a page can draw between them. */
export function* readHandInFile(source: string, bytes: Uint8Array, depth = 0): Generator<Delivery> {
  if (SYSTEM_FILE.test(source)) return;
  if (isZip(bytes)) {
    if (depth < DEEPEST_ZIP) yield* readZip(source, bytes, depth);
    else yield { source, reason: "It is inside too many zips. Unpack it yourself." };
    return;
  }
  if (bytes.length > LARGEST_TEXT) return yield { source, reason: TOO_BIG };
  const saved = decodeSaved(bytes);
  if (saved) yield* readHandInText(source, saved.text);
  else yield { source, reason: "It is not a text file. Ask for the file that the assignment’s page saves." };
}
