const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** "2⁻⁵⁴". */
export function power(base: number, exponent: number): string {
  const digits = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)]);
  return `${base}${exponent < 0 ? "⁻" : ""}${digits}`;
}

/** "1 bit", "1,024 bits". */
export function counted(count: number | bigint, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** "an int8", "a uint8". */
export function withArticle(typeName: string): string {
  return `${/^([aeio]|un)/i.test(typeName) ? "an" : "a"} ${typeName}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** On one line, and at most `most` characters long. */
export function shortened(text: string, most: number): string {
  const characters = Array.from(text.replace(/\s+/g, " "));
  return characters.length <= most ? characters.join("") : `${characters.slice(0, most - 1).join("")}…`;
}

/** "a, b and c". */
export function listed(items: readonly string[]): string {
  const most = 6;
  if (items.length > most) return `${items.slice(0, most - 1).join(", ")} and ${items.length - most + 1} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;
}

/** Joins the sentences that apply. */
export function paragraph(...sentences: readonly (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(" ");
}

const OPERATOR_SIGNS: Readonly<Record<string, string>> = { "*": "×", "/": "÷", "-": "−" };

/** An operator as arithmetic on paper writes it. */
export function operatorSign(operator: string): string {
  return OPERATOR_SIGNS[operator] ?? operator;
}

const RESULT_NOUNS: Readonly<Record<string, string>> = {
  "+": "sum",
  "-": "difference",
  "*": "product",
  "/": "quotient",
};

export function resultNoun(operator: string): string {
  return RESULT_NOUNS[operator] ?? "result";
}

/** The expression if it is short enough to label a row, else the stand-in. */
export function rowLabel(source: string, standIn: string): string {
  return source.length <= 9 && !source.includes("\n") ? source : standIn;
}

/** "3 − (-7)". */
export function calculation(left: string | bigint, operator: string, right: string | bigint): string {
  return `${left} ${operatorSign(operator)} ${/^-|\//.test(String(right)) ? `(${right})` : right}`;
}
