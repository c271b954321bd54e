import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";

/** DEFLATE expands a byte to about a thousand at most, so a piece overshoots the bound by a megabyte at most. */
const PIECE_BYTES = 1024;

/** As base64url. Undefined if the text is longer than `mostBytes`. */
export function compress(text: string, mostBytes: number): string | undefined {
  const bytes = strToU8(text);
  if (bytes.length > mostBytes) return undefined;
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined if the data is malformed, or expands to more than `mostBytes`. */
export function expand(base64url: string, mostBytes: number): string | undefined {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflater = new Inflate((piece, isLast) => {
    size += piece.length;
    text += decoder.decode(piece, { stream: !isLast });
  });
  try {
    const bytes = strToU8(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")), true);
    for (let start = 0; start < bytes.length && size <= mostBytes; start += PIECE_BYTES) {
      inflater.push(bytes.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= bytes.length);
    }
  } catch {
    return undefined;
  }
  return size <= mostBytes ? text : undefined;
}
