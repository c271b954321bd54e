/** What Windows-1252 puts at 0x80 to 0x9F. Spelled out because some Node releases decode it as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The text of a source file, with a note if it was not UTF-8. Throws if the bytes are no text at all. */
export function decodeSource(bytes: Uint8Array): { text: string; note?: string } {
  const decoded = decode(bytes);
  if (looksBinary(decoded.text)) throw new Error("this is a binary file, not Go source");
  return decoded;
}

function decode(bytes: Uint8Array): { text: string; note?: string } {
  const wide = utf16Order(bytes);
  if (wide)
    return {
      text: new TextDecoder(wide).decode(bytes.subarray(0, bytes.length & ~1)),
      note: "read the file as UTF-16",
    };
  try {
    // The byte-order mark stays, since Go counts it in the first line's columns.
    return { text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    const text = Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
    return { text, note: "the file is not UTF-8, so it was read as Windows-1252" };
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero byte that it pairs with each ASCII character. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  let [little, big, pairs] = [0, 0, 0];
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    const [first, second] = [bytes[at], bytes[at + 1]];
    if (first !== 0 || second !== 0) pairs++;
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (Math.max(little, big) * 3 <= pairs || (pairs > 1 && Math.max(little, big) < 2)) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** A stray control character is left for the scanner to point at; text never has many. */
function looksBinary(text: string): boolean {
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\0" || text[end - 1] === "\x1a")) end--;
  const controls = text.slice(0, end).replace(/[\P{Cc}\t\n\r]/gu, "").length;
  return end === 0 ? text.length > 1 : controls > 1 && controls * 20 > end;
}
