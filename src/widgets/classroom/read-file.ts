import { decodeSaved } from "../../learning/classroom/saved-text.ts";

/** Enough to refuse a file that is too big, without reading all of it. */
const MOST_BYTES = 16 << 20;
const LONGEST_TEXT = 4 << 20;

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
}

/** In whatever encoding it was saved. Empty if it is not text. */
export async function textOf(file: Blob): Promise<string> {
  return decodeSaved(await bytesOf(file.slice(0, LONGEST_TEXT)))?.text ?? "";
}
