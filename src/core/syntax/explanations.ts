import { KEYWORD, type Token } from "./tokens.ts";

const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^(?:while|do|foreach)$/, "Go's only loop is for. Write: for condition { … }"],
  [
    /^(?:int|uint|float|double|long|short|char|byte|bool|string)\d*$/,
    "In Go the type follows the name, as in var x int. To convert a value, write int(x).",
  ],
  [/^let$/, "Declare a variable with var x = 1 or x := 1."],
  [/^(?:def|function|fn|void)$/, "A function in Go starts with func."],
  [/^(?:elif|elsif)$/, "Write else if."],
];

/** Plain words for Go's "unexpected …", from the token, the few before it and the rest of Go's sentence. */
export function explainUnexpected(token: Token, recent: readonly Token[], context: string): string {
  const previous = recent.at(-1);
  if (token.text === "EOF" && token.kind !== "name")
    return "The code ends too soon. Look for a missing closing bracket or an unfinished line.";
  if (token.kind === ";" && token.text === "newline") {
    if (context.includes("{")) return "The opening { must be on the same line as what it belongs to.";
    return context.includes("comma")
      ? "Close the bracket, or end the line with a comma if the list goes on."
      : "The line ends before the statement is complete.";
  }
  if (token.kind === "else") return "else must be on the same line as the } before it.";
  if (token.kind === "++" || token.kind === "--")
    return `In Go x${token.kind} is a statement of its own: it follows the variable and has no value.`;
  if (previous?.form !== undefined && previous.end === token.start && token.kind === "name") {
    return "A Go literal takes no suffix. To give it a type, write float32(1.5); to multiply, write *.";
  }
  if (token.kind === "name" || token.kind === "literal") {
    const habit = HABITS.find(([word]) =>
      recent.slice(-2).some(({ kind, text }) => kind === "name" && word.test(text)),
    );
    if (habit && context.includes("end of")) return habit[1];
  }
  if (token.kind === ":=" && context.endsWith("=")) return "Use = after var or const; := declares on its own.";
  if (KEYWORD.test(token.kind) && context.endsWith("name"))
    return `${token.text} is a keyword, so it cannot be a name.`;
  if (context.endsWith("expression")) return "A value is missing here.";
  if (context.includes("possibly missing")) return "A separator or a closing bracket is missing before this.";
  const expected = /expected (.*)/.exec(context)?.[1];
  return expected === undefined
    ? "The code before this is already complete. Is an operator or a line break missing?"
    : `Go needs ${expected.replace(/^(?:name|type|operand)\b/, (noun) => (noun === "operand" ? "a value" : `a ${noun}`))} here.`;
}
