import { CURLY_DOUBLE_QUOTES, CURLY_SINGLE_QUOTES } from "./lookalikes.ts";
import { characterAt, describeCharacter, isPrintable, SyntaxFault, type ScannedLiteral } from "./tokens.ts";
import { isValidRune } from "./utf8.ts";

const HEXADECIMAL_ESCAPE_DIGITS: Partial<Record<string, number>> = { x: 2, u: 4, U: 8 };

export function scanQuoted(source: string, start: number, quote: '"' | "'"): ScannedLiteral {
  const curly = quote === '"' ? CURLY_DOUBLE_QUOTES : CURLY_SINGLE_QUOTES;
  const opensCurly = source[start] !== quote;
  // Inside straight quotes a curly one is content, unless nothing else closes the literal.
  let lastCurly: { at: number; length: number } | undefined;
  let length = 0;
  let at = start + 1;
  for (; at < source.length && source[at] !== "\n" && source[at] !== quote; length++) {
    if (curly.includes(source.charAt(at))) {
      lastCurly = { at, length };
      if (opensCurly) break;
    }
    at =
      source[at] === "\\" ? skipEscape(source, at + 1, quote) : at + ((source.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
  }
  if (source[at] !== quote) {
    if (lastCurly === undefined) throw unclosed(source, start, at, quote);
    ({ at, length } = lastCurly);
  }
  const text = quote + source.slice(start + 1, at) + quote;
  if (quote === '"') return { text, form: "string" };
  if (length === 1) return { text, form: "rune" };
  const explanation = "Single quotes hold exactly one character. Put text in double quotes.";
  const fault =
    length === 0
      ? { span: characterAt(at), message: "empty rune literal or unescaped '", explanation }
      : { span: { start, end: at + 1 }, message: "more than one character in rune literal", explanation };
  return { text, form: "rune", fault };
}

export function scanRawString(source: string, start: number): ScannedLiteral {
  const close = source.indexOf("`", start + 1);
  if (close === -1) throw unclosed(source, start, source.length, "`");
  return { text: source.slice(start, close + 1), form: "string" };
}

function unclosed(source: string, start: number, at: number, quote: string): SyntaxFault {
  const what = quote === "'" ? "rune literal" : "string";
  const explanation = `The closing ${quote} is missing.`;
  return at < source.length
    ? new SyntaxFault(characterAt(at), `newline in ${what}`, explanation)
    : new SyntaxFault({ start, end: at }, `${what} not terminated`, explanation);
}

/** `at` is just past the backslash; the result is just past the escape. */
function skipEscape(source: string, at: number, quote: string): number {
  const letter = source.charAt(at);
  if (letter === "") return at;
  if (letter === quote || "abfnrtv\\".includes(letter)) return at + 1;
  const isOctal = letter >= "0" && letter <= "7";
  const count = isOctal ? 3 : HEXADECIMAL_ESCAPE_DIGITS[letter];
  if (count === undefined) {
    throw new SyntaxFault(
      characterAt(at),
      "unknown escape",
      "A backslash starts an escape such as \\n. Write \\\\ for a backslash itself.",
    );
  }
  const first = isOctal ? at : at + 1;
  const end = first + count;
  const [base, baseName] = isOctal ? [8, "octal"] : [16, "hexadecimal"];
  for (let digit = first; digit < end; digit++) {
    const code = source.codePointAt(digit);
    if (code === undefined) return digit;
    if (!Number.isNaN(parseInt(source.charAt(digit), base))) continue;
    throw new SyntaxFault(
      characterAt(digit),
      `invalid character '${escapeForMessage(code)}' in ${baseName} escape`,
      `This escape needs exactly ${String(count)} ${baseName} digits.`,
    );
  }
  const value = parseInt(source.slice(first, end), base);
  if (isOctal && value > 255) {
    throw new SyntaxFault(
      characterAt(end),
      `octal escape value ${String(value)} > 255`,
      "An octal escape is one byte, so \\377 at most.",
    );
  }
  if (!isValidRune(value)) {
    throw new SyntaxFault(
      characterAt(end),
      `escape is invalid Unicode code point ${describeCharacter(value)}`,
      "No character has this number.",
    );
  }
  return end;
}

function escapeForMessage(code: number): string {
  const character = String.fromCodePoint(code);
  const known = "\x07\b\f\n\r\t\v'\\".indexOf(character);
  if (known !== -1) return `\\${"abfnrtv'\\".charAt(known)}`;
  if (isPrintable(code)) return character;
  const [letter, width] = code < 0x80 ? ["x", 2] : code <= 0xffff ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(width, "0")}`;
}
