import { KEYWORD, type Token } from "./tokens.ts";

/** Habits from other languages, and other slips. Each pattern ends at the unexpected token; see `spell`. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/ ⟨EOF⟩$/, "The code ends too soon. Look for a missing closing bracket or an unfinished line."],
  [/ ⟨newline⟩ else$/, "else must be on the same line as the } before it."],
  [/ (?:elif|elsif|elseif)$/, "Go spells this else if."],
  [/ (?:while|foreach)(?: \S+)?$| do \{$/, "Go's only loop is for, as in: for condition { … }"],
  [/ for \( \S+ \S+$/, "The three parts of a for take no parentheses: for i := 0; i < n; i++ { … }"],
  [/ for \S+ (?:in|of|:)$| range$/, "To go through a collection, write: for i, x := range xs { … }"],
  [/ (?:\+\+|--)$/, "In Go, x++ and x-- are statements of their own. They follow the variable and have no value."],
  [/ (?:== =|!= =|< >|= <|= >)$/, "Go compares with ==, !=, <, <=, > and >=."],
  [/ >> >$/, "Go has no >>>. Shifting an unsigned value with >> fills in zeros."],
  [/ (?:and|or|mod|xor)$| not \S+$/, "Go writes and, or, not, mod and xor as &&, ||, !, % and ^."],
  [/ ⟨number⟩⟨number⟩$/, "A number has at most one point, and no commas. Group digits with _, as in 1_000.5."],
  [/ ⟨number⟩\w+$/, "A number takes no suffix. To give it a type, write float32(1.5); to multiply, write *."],
  [/ (?:var|const) \S+ :=$/, "Use = after var or const; := declares on its own."],
  [/ let \w+$/, "Declare a variable with var x = 1 or x := 1."],
  [/ (?:def|function|fn|void) \w+$/, "A function in Go starts with func."],
  [
    / func \w+$/,
    "A named function cannot be inside another. Is a } missing above? Otherwise write: name := func() { … }",
  ],
  [/ import$/, "Imports go at the top, outside any function."],
  [/ \( (?:u?int|float)\d* \) \S+$/, "To convert a value, write int(x)."],
  [
    / (?:u?int|float|double|long|short|char|byte|bool|string)\d* \w+$/,
    "In Go the type follows the name, as in var x int.",
  ],
];

const NEEDS: Partial<Record<string, string>> = {
  expression: "a value",
  operand: "a value",
  name: "a name",
  "for loop condition": "a condition and a second semicolon",
  type: "a type",
  "semicolon or newline": "a semicolon",
};

/** Plain words for Go's "unexpected …", from the tokens up to that one and the rest of Go's sentence. */
export function explainUnexpected(tokens: readonly Token[], context: string): string {
  const spelled = tokens.map((token, index) => spell(token, tokens[index - 1])).join("");
  const { text } = tokens[tokens.length - 1];
  const expected = /expected (.*)/.exec(context)?.[1];
  if (expected === "name" && KEYWORD.test(text)) return `${text} is a keyword, so it cannot be a name.`;
  const slip = SLIPS.find(([pattern]) => pattern.test(spelled));
  if (slip) return slip[1];
  const isInList = context.includes("possibly missing");
  if (spelled.endsWith("⟨newline⟩")) {
    if (expected?.startsWith("{")) return "The opening { must be on the same line as what it belongs to.";
    return isInList
      ? "Close the bracket, or end the line with a comma if the list goes on."
      : "The line ends before the statement is complete.";
  }
  if (isInList) return "A separator or a closing bracket is missing before this.";
  if (expected !== undefined) return `Go needs ${NEEDS[expected] ?? expected} here.`;
  return "The code before this is already complete. Is an operator, a bracket or a line break missing?";
}

/** A token with a space before it, unless it touches a number. What has no fixed text gets a name in ⟨⟩. */
function spell({ kind, text, form, start }: Token, previous: Token | undefined): string {
  const isNumber = (literalForm: Token["form"]): boolean => literalForm === "int" || literalForm === "float";
  const touchesNumber = isNumber(previous?.form) && previous?.end === start && (kind === "name" || isNumber(form));
  const word = isNumber(form) ? "⟨number⟩" : form ? "⟨literal⟩" : kind === ";" || kind === "end" ? `⟨${text}⟩` : text;
  return touchesNumber ? word : ` ${word}`;
}
