import { expressionText } from "../syntax/expression-text.ts";
import { positionAt, type Problem, type Span } from "../syntax/source.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { type Operand, operandText } from "./operand.ts";
import { typeText } from "./type-text.ts";
import type { Type } from "./types.ts";

/** A template that writes operands, types and expressions as Go's messages do. */
export function words(
  texts: TemplateStringsArray,
  ...parts: (string | number | bigint | Operand | Type | Expression)[]
): string {
  const written = parts.map((part) => {
    if (typeof part !== "object") return String(part);
    return "mode" in part ? operandText(part) : "start" in part ? expressionText(part) : typeText(part);
  });
  return String.raw({ raw: texts }, ...written);
}

/** Returns undefined, which stands for an operand that is in error. */
export function report(
  context: Context,
  at: Span | Expression | Operand,
  message: string,
  explanation: string,
): undefined {
  const { errors, text } = context.state;
  const { start, end } = context.blame ?? placeOf(context, "mode" in at ? at.node : at);
  const last = errors.at(-1);
  const followsFromAnother = last && message.indexOf("invalid type") > 0;
  const isRepeat =
    last?.message === message &&
    !text.slice(Math.min(start, last.span.start), Math.max(start, last.span.start)).includes("\n");
  if (!followsFromAnother && !isRepeat) errors.push({ span: { start, end }, message, explanation });
  return undefined;
}

/** Go places an error at the start of an expression, except where a slicing or a function type begins it. */
function placeOf(context: Context, at: Span | Expression): Span {
  const first = "kind" in at ? firstPart(at) : undefined;
  if (first) return { start: placeOf(context, first).start, end: at.end };
  return "kind" in at && (at.kind === "slicing" || at.kind === "function-type") ? pivotOf(context, at) : at;
}

function firstPart(node: Expression): Expression | undefined {
  if (node.kind === "selector" || node.kind === "index" || node.kind === "assertion") return node.operand;
  return node.kind === "call" ? node.callee : node.kind === "binary" ? node.left : undefined;
}

/** From an expression's own token, such as its operator or its opening bracket. */
export function pivotOf(context: Context, node: Expression): Span {
  if (node.kind === "function-type") return fromNextToken(context, node.start + "func".length, node.end);
  const first = node.kind === "slicing" ? node.operand : firstPart(node);
  return first ? fromNextToken(context, first.end, node.end) : node;
}

/** Something unused is an error in a program, but only a note in a fragment. */
export function reportUnused(context: Context, at: Span, message: string, explanation: string): void {
  if (context.state.file.isFragment) note(context, at, message);
  else report(context, at, message, explanation);
}

export function note(context: Context, { start, end }: Span, message: string): void {
  context.state.notes.push({ span: { start, end }, message });
}

export function inSourceOrder(problems: readonly Problem[]): Problem[] {
  const sorted = problems.toSorted((a, b) => a.span.start - b.span.start);
  return sorted.filter(
    ({ span, message }, index) =>
      index === 0 || span.start !== sorted[index - 1].span.start || message !== sorted[index - 1].message,
  );
}

export function positionText(context: Context, offset: number): string {
  const { line, column } = positionAt(context.state.text, offset);
  return `./main.go:${line}:${column}`;
}

/** A further line of a message, about another place. */
export function seeAlso(context: Context, at: Span | Expression | undefined, message: string): string {
  return at ? `\n\t${positionText(context, placeOf(context, at).start)}: ${message}` : "";
}

/** From the first token at or after an offset. */
export function fromNextToken(context: Context, offset: number, end: number): Span {
  const gap = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;
  gap.lastIndex = offset;
  return { start: Math.min(offset + (gap.exec(context.state.text)?.[0].length ?? 0), end), end };
}

export function closingBrace({ end }: Span): Span {
  return { start: end - 1, end };
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
