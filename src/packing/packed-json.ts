import { compress, expand } from "./compression.ts";

// Chat programs read _ and - as formatting, so a packed value has only letters and digits.
const ESCAPES: Readonly<Record<string, string>> = { Z: "Za", "-": "Zb", _: "Zc" };
const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([character, escape]) => [escape, character]));
const MOST_BYTES = 2 << 20;

/** Throws an error, whose message is for the reader, if the value is too big to be unpacked again. */
export function packJson(value: unknown): string {
  const data = compress(JSON.stringify(value), MOST_BYTES);
  if (data === undefined) throw new Error("There is more than 2 MB of text. Shorten it, then try again.");
  return data.replace(/[Z_-]/g, (character) => ESCAPES[character]);
}

/** Undefined if the data is malformed. */
export function unpackJson(packed: string): unknown {
  const data = packed.replace(/Z[abc]/g, (escape) => UNESCAPES[escape]);
  return parseJson(expand(data, MOST_BYTES));
}

/** Undefined if there is no text, or it is not JSON. */
export function parseJson(text: string | null | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

/** Takes out whatever was put into a packed value on its way: line breaks, spaces and quoting marks. */
export function lettersAndDigits(text: string): string {
  return text.replace(/[^A-Za-z0-9]/g, "");
}
