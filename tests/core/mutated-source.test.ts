import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { recordedPrograms } from "../../scripts/records.ts";
import { explainProgram, explainTrace, targets, traceProgram } from "../../src/core/index.ts";

const TOKEN = /\/\/.*|"(?:\\.|[^"\n])*"|[\w.]+|\s+|[^]/g;
const sources = recordedPrograms()
  .map((path) => readFileSync(path, "utf8"))
  .filter((source) => source.length < 2500)
  .map((source) => source.match(TOKEN)!);

/** Swapping within a group tends to keep a program valid, so that the evaluator is reached too. */
const GROUPS = [
  ["+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "&^", "<", "==", "&&"],
  ["int", "int8", "uint8", "uint16", "int32", "int64", "uint64", "float32", "float64", "complex128", "string", "any"],
  ["0", "1", "-1", "64", "0.1", "1e308", "5e-324", "1e999999999", "1<<63", "2i", "'a'", '""', "nil", "iota", "_"],
  [
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    ",",
    ";",
    ":=",
    "=",
    "...",
    "\n",
    "func",
    "for",
    "return",
    "defer",
    "var",
    "“",
    "\0",
    "`",
  ],
];

function groupOf(token: string) {
  return /^\d/.test(token) ? GROUPS[2] : GROUPS.find((group) => group.includes(token));
}

const edit = fc.record({ kind: fc.nat(9), place: fc.nat(1e6), choice: fc.nat(1e6) });

function mutated(original: string[], edits: { kind: number; place: number; choice: number }[]) {
  const tokens = [...original];
  for (const { kind, place, choice } of edits) {
    const swappable = tokens.flatMap((token, at) => (GROUPS.slice(0, 3).includes(groupOf(token)!) ? [at] : []));
    const at = kind < 6 && swappable.length > 0 ? swappable[place % swappable.length] : place % tokens.length;
    const options = kind < 6 ? (groupOf(tokens[at]) ?? tokens) : kind < 8 ? GROUPS.flat() : kind < 9 ? tokens : [""];
    tokens[at] = options[choice % options.length];
  }
  return tokens.join("");
}

afterEach(() => vi.restoreAllMocks());

test("mutated source ends in a result or a diagnostic, never an internal error", async () => {
  // A mutant may loop for ever, so the clock is hurried.
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 500));
  const seen = new Set<string>();
  const mutant = fc
    .tuple(fc.noBias(fc.constantFrom(...sources)), fc.array(fc.noBias(edit), { minLength: 1, maxLength: 2 }), fc.nat(3))
    .map(([tokens, edits, shape]) =>
      shape > 0 ? mutated(tokens, edits) : mutated(tokens, edits).replace("package main", ""),
    );
  await fc.assert(
    fc.asyncProperty(mutant, fc.constantFrom(...targets), async (source, target) => {
      const trace = await traceProgram(source, { target });
      const { outcome } = trace.result;
      const explanations = [explainTrace(trace), await explainProgram(source, { target })];
      expect(JSON.stringify(explanations)).not.toContain("[object Object]");
      seen.add(outcome.kind);
      if (outcome.kind !== "compile-error") return;
      expect(outcome.errors).not.toEqual([]);
      for (const { span, message } of outcome.errors) {
        expect(span.start).toBeLessThanOrEqual(source.length);
        expect(message).not.toMatch(/\[object Object\]|^$/);
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 600), endOnFailure: true },
  );
  expect([...seen]).toEqual(expect.arrayContaining(["ran", "compile-error", "panic"]));
});
