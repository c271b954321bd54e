/** Undoes what phones and word processors do to typed text. */
function plain(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[−\u2010-\u2015]/g, "-")
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .trim();
}

/** A number as sign, digits and power of ten, so that all spellings of it are one text. -0 stays apart from 0. */
export function canonicalNumber(written: string): string | undefined {
  const [, sign, rest] =
    /^([+-]?)(.*)$/s.exec(
      plain(written)
        .toLowerCase()
        .replace(/(?<=\w)[_'](?=\w)/g, ""),
    ) ?? [];
  const minus = sign === "-" ? "-" : "";
  if (/^(inf|infinity|∞)$/.test(rest)) return `${minus}inf`;
  const decimal = /^0(x[\da-f]{1,600}|b[01]{1,2400}|o[0-7]{1,800})$/.test(rest) ? String(BigInt(rest)) : rest;
  const match = /^(?=\.?\d)(\d*)\.?(\d*)(?:(?:e|[x×*]10\^)([+-]?\d{1,9}))?$/.exec(decimal);
  if (!match) return undefined;
  const [, whole, fraction, exponent = "0"] = match;
  const padded = (whole + fraction).replace(/^0+/, "");
  const digits = padded.slice(0, padded.search(/(?<!0)0*$/));
  return digits
    ? `${minus}${digits}e${Number(exponent) - fraction.length + padded.length - digits.length}`
    : `${minus}0`;
}

export interface Piece {
  readonly text: string;
  /** What stands between it and the piece before. */
  readonly gap: string;
}

/** The values in a line of output, without the brackets, quotes and commas around them. */
export function piecesOf(output: string): Piece[] {
  const text = plain(output).toLowerCase();
  let end = 0;
  return [...text.matchAll(/[^\s,;[\](){}"`]+/g)].map(({ 0: piece, index }) => {
    const gap = text.slice(end, index);
    end = index + piece.length;
    return { text: piece, gap };
  });
}

/** Digits that Go printed in hexadecimal or binary with no prefix, as far as their look tells. */
function isBareRadix(text: string): boolean {
  return /^[\da-f]+$/.test(text) && /[a-f]|^0.|^[01]{4,}$/.test(text);
}

function isSameNumber(expected: string, typed: string): boolean {
  const number = canonicalNumber(expected);
  return number !== undefined && number === canonicalNumber(typed);
}

/** Whether pieces spell one value: "1 000", "1,000", "0,5", "1111 0110" and "- 3" each do. */
export function spellsValue(expected: string, pieces: readonly Piece[]): boolean {
  const joined = pieces.map(({ text }) => text).join("");
  const bare = joined.replace(/(?<=\w)[_'](?=\w)/g, "");
  const [first, ...rest] = pieces;
  const isSpaced = rest.every(({ gap }) => /^ +$/.test(gap));
  if (isSpaced && [joined, bare].includes(expected)) return true;
  if (isSpaced && isBareRadix(expected) && bare.replace(/^0[xb]/, "") === expected) return true;
  if (/^<?nil>?$/.test(joined)) return /^<?nil>?$/.test(expected);

  const isInThousands =
    /^[+-]?[1-9]\d{0,2}$/.test(first.text) &&
    rest.every(({ text, gap }) => /^[ ,]$/.test(gap) && /^\d{3}(\.\d+)?$/.test(text));
  const isSpacedOut = isSpaced && /^[+-]$|^[+-]?0[xbo]/.test(first.text);
  if ((rest.length === 0 || isInThousands || isSpacedOut) && isSameNumber(expected, joined)) return true;
  return rest.length === 1 && rest[0].gap === "," && isSameNumber(expected, `${first.text}.${rest[0].text}`);
}

/** 64 bits typed one by one. */
const MOST_PIECES_IN_A_VALUE = 64;
const LONGEST_ANSWER = 5000;

function spellsValues(expected: readonly Piece[], typed: readonly Piece[]): boolean {
  // Where the typed pieces for the next value may start.
  let starts = new Set([0]);
  for (const { text } of expected) {
    const ends = new Set<number>();
    for (const start of starts) {
      for (let end = start + 1; end <= Math.min(typed.length, start + MOST_PIECES_IN_A_VALUE); end++) {
        if (spellsValue(text, typed.slice(start, end))) ends.add(end);
      }
    }
    starts = ends;
  }
  return starts.has(typed.length);
}

/** Whether an answer says what a program printed. Where the spelling is the question, only line ends are forgiven. */
export function isSameOutput(output: string, answer: string, isExact: boolean = false): boolean {
  if (answer.length > LONGEST_ANSWER) return false;
  if (isExact) {
    const spaces = / {2}/.test(output) ? /[ \t]*\r?\n/g : /\s+/g;
    return plain(output).replace(spaces, " ") === plain(answer).replace(spaces, " ");
  }
  const [expected, typed] = [piecesOf(output), piecesOf(answer)];
  if (expected.length === 0) return plain(output) === plain(answer);
  if (spellsValues(expected, typed)) return true;
  // Bytes that Go printed apart, as in "de ad", may be typed together.
  const together = expected.map(({ text }) => text).join("");
  const areGroups = expected.every(({ text }) => text.length === expected[0].text.length && text.length > 1);
  return areGroups && isBareRadix(together) && typed.length > 0 && spellsValue(together, typed);
}
