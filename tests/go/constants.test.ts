import { expect, test } from "vitest";
import { observeCore } from "../../scripts/observation.ts";
import { observeGo } from "../../scripts/real-go.ts";
import { type Target, targets } from "../../src/core/index.ts";
import { constantExpressions } from "./constant-expressions.ts";

const BATCH_SIZE = 4000;

const OPENING = `package main

import (
	"fmt"
	"math"
)

const _ = math.Pi

var n uint = 3

func main() {
	for _, value := range values {
		fmt.Printf("%T %v\\n", value, value)
	}
}

var values = []any{
`;
const FIRST_LINE = OPENING.split("\n").length;

const programOf = (expressions: string[]) => `${OPENING}${expressions.join(",\n")},\n}\n`;

function expectSameLines(want: string[], got: string[], describe: (line: string, index: number) => string) {
  const at = want.findIndex((line, index) => line !== got[index]);
  if (at >= 0) expect(got[at], describe(want[at], at)).toBe(want[at]);
  expect(got).toHaveLength(want.length);
}

async function compare(expressions: string[], target: Target) {
  const indexOfError = (error: string) => parseInt(error) - FIRST_LINE;
  const { errors = [] } = await observeGo(programOf(expressions), target);
  const refusing = await observeCore(programOf(expressions), target);
  expectSameLines(errors, refusing.errors ?? [], (error) => `${expressions[indexOfError(error)]} on ${target}`);

  const refused = new Set(errors.map(indexOfError));
  const accepted = expressions.filter((_, index) => !refused.has(index));
  expect(Math.min(refused.size, accepted.length)).toBeGreaterThan(expressions.length / 5);
  const { stdout = "", ...ending } = await observeGo(programOf(accepted), target);
  expect(ending).toEqual({});
  const running = await observeCore(programOf(accepted), target);
  expect(stdout.split("\n")).toHaveLength(accepted.length + 1);
  expectSameLines(stdout.split("\n"), running.stdout?.split("\n") ?? [], (_, at) => `${accepted[at]} on ${target}`);
}

test.each([1, 2, 3])("gives Go's value or Go's error for 4,000 constant expressions (seed %i)", async (seed) => {
  const expressions = constantExpressions(seed, BATCH_SIZE);
  await Promise.all(targets.map((target) => compare(expressions, target)));
});
