const LONGEST_STEM = 80;
/** Safari reads the address some time after the click. */
const KEEP_MILLISECONDS = 60_000;

/** A name that every system accepts, made of any words. */
export function fileName(words: string, extension: string): string {
  const parts = words.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["off-by-a-bit"];
  return `${[...parts.join("-")].slice(0, LONGEST_STEM).join("")}.${extension}`;
}

export function saveFile(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}
