import { LimitReached, limits } from "../limits.ts";
import { completeFragment } from "./complete-fragment.ts";
import { Cursor } from "./cursor.ts";
import { LOOKALIKE_NOTES } from "./lookalikes.ts";
import { parseFile, parseFragment } from "./parse-file.ts";
import { scan, type Scanned } from "./scanner.ts";
import { positionAt, type Problem } from "./source.ts";
import { SyntaxFault } from "./tokens.ts";
import type { SourceFile } from "./tree.ts";
import { checkHeight } from "./walk.ts";
import { insideFence, stripFileMarks } from "./wrapping.ts";

export interface ParsedProgram {
  /** Absent when there is an error. */
  file: SourceFile | undefined;
  /** Up to the first error in the grammar: those after it are mostly its echoes. */
  errors: Problem[];
  /** What was assumed or mended. */
  notes: Problem[];
}

/**
 * Reads a program, or whatever part of one was pasted. `packagePaths` gives the import path for a package's name.
 * Throws `Unsupported` and `LimitReached`.
 */
export function parseProgram(text: string, packagePaths: ReadonlyMap<string, string>): ParsedProgram {
  if (text.length > limits.sourceBytes || new TextEncoder().encode(text).length > limits.sourceBytes) {
    throw new LimitReached("source");
  }
  const notes: Problem[] = [];
  const { tokens, mended, badLiterals } = scanPasted(stripFileMarks(text, notes), notes);
  for (const [lookalike, span] of mended) notes.push({ span, message: LOOKALIKE_NOTES[lookalike] });
  try {
    const file = parseTokens(tokens, packagePaths, notes);
    return { file: badLiterals.length > 0 ? undefined : file, errors: [...badLiterals], notes };
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    const earlier = badLiterals.filter(({ span }) => span.start < error.problem.span.end);
    return { file: undefined, errors: [...earlier, error.problem], notes };
  }
}

/** Reads a library package's declarations, whose functions have no bodies. */
export function parseDeclarations(text: string): SourceFile {
  try {
    return parseFile(new Cursor(scan(text).tokens));
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    const { line } = positionAt(text, error.problem.span.start);
    throw new Error(`library declarations, line ${String(line)}: ${error.message}`, { cause: error });
  }
}

function scanPasted(text: string, notes: Problem[]): Scanned {
  const scanned = scan(text);
  const fenced = hasFenceOutsideComments(text, scanned) ? insideFence(text, notes) : undefined;
  return fenced === undefined ? scanned : scan(fenced);
}

/** A fence is no valid Go, but a comment or a raw string may quote one. */
function hasFenceOutsideComments(text: string, { tokens }: Scanned): boolean {
  const stoppedAt = tokens.at(-1)?.fault?.span.start;
  const isProgram = tokens[0]?.kind === "package" && tokens[2]?.kind === ";";
  // Prose before a fence can stop the scanner short of it, with no more than an apostrophe.
  if (stoppedAt !== undefined && !isProgram && /```|~~~/.test(text.slice(stoppedAt))) return true;
  return tokens.some(({ start, text: own }, index) => {
    if (own === "``") return text[start + 2] === "`";
    if (own === "~") return text.startsWith("~~~", start);
    return own.startsWith("`") && tokens[index + 1]?.text === "``" && text.startsWith("```", start + own.length - 1);
  });
}

function parseTokens(
  tokens: Scanned["tokens"],
  packagePaths: ReadonlyMap<string, string>,
  notes: Problem[],
): SourceFile {
  const cursor = new Cursor(tokens);
  if (cursor.is("end")) {
    throw new SyntaxFault(
      { start: 0, end: 0 },
      "there is no Go code to run",
      "Type an expression such as 0.1 + 0.2, some statements or a whole program.",
    );
  }
  if (!cursor.is("package")) {
    const first = cursor.token;
    const fragment = parseFragment(cursor);
    checkHeight(fragment);
    return completeFragment(fragment, cursor.spanFrom(first), packagePaths, notes);
  }
  const file = parseFile(cursor);
  checkHeight(file);
  return file;
}
