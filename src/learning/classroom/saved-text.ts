import { decodeSource } from "../../core/index.ts";

/** What spreadsheets save in when they do not use Unicode. Nothing in a file says which one it was. */
export const CODE_PAGES = {
  "windows-1252": "Western European (Windows)",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1258": "Vietnamese",
  "windows-874": "Thai",
  shift_jis: "Japanese",
  gbk: "Chinese (simplified)",
  big5: "Chinese (traditional)",
  "euc-kr": "Korean",
  macintosh: "Western European (Mac)",
  "utf-8": "UTF-8, with some damage",
} as const;

export type CodePage = keyof typeof CODE_PAGES;

export interface SavedText {
  readonly text: string;
  /** Present if the file was not Unicode. */
  readonly codePage?: CodePage;
}

/** A code page seldom spells valid UTF-8 by chance, so a file that mostly does is UTF-8 with a stray byte. */
function firstGuess(bytes: Uint8Array): CodePage {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}/gu, "");
  const valid = beyondAscii.replaceAll("\ufffd", "").length;
  return valid * 3 >= beyondAscii.length * 2 ? "utf-8" : "windows-1252";
}

/** Undefined if the bytes are no text at all. */
export function decodeSaved(bytes: Uint8Array, chosen?: CodePage): SavedText | undefined {
  try {
    const { text, note } = decodeSource(bytes);
    if (!note?.includes("Windows-1252")) return { text: text.replaceAll("\ufeff", "") };
    const codePage = chosen ?? firstGuess(bytes);
    return { text: codePage === "windows-1252" ? text : new TextDecoder(codePage).decode(bytes), codePage };
  } catch {
    return undefined;
  }
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 0x09;
}
