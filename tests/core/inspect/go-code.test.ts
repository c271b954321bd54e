import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluateExpression, inspect, plainSubject, subjectOf } from "../../../src/core/index.ts";
import { outputOf } from "../../support/programs.ts";
import { patternEntries, viewOf } from "./entries.ts";

test("the whole program prints the bits, and for a Go type the value as shown", async () => {
  await fc.assert(
    fc.asyncProperty(patternEntries, async (entry) => {
      const { go, hexadecimal, value } = inspect(plainSubject(entry));
      const printed = (await outputOf(go.program)).trim().split(" ");
      expect(printed.at(-1)).toBe(hexadecimal);
      if (/int|^float(32|64)/.test(entry.format)) expect(printed[0]).toBe(value);
    }),
    { seed: 7, numRuns: 120 },
  );
});

test("each statement makes x the same value", async () => {
  await fc.assert(
    fc.asyncProperty(patternEntries, async (entry) => {
      const subject = plainSubject(entry);
      for (const { text } of inspect(subject).go.statements.filter(({ text }) => /^x\b/m.test(text))) {
        if (text.includes("big.")) {
          const printed = await outputOf(`${text}\nfmt.Print(x.Text('p', 0))`);
          expect(plainSubject({ ...entry, text: printed }).stored).toEqual(subject.stored);
        } else {
          const made = subjectOf(entry, await evaluateExpression(`${text}\nx`));
          expect(made, text).toMatchObject({ pattern: subject.pattern, typed: { fate: "exact" } });
        }
      }
    }),
    { seed: 8, numRuns: 120 },
  );
});

test("spells what no constant can", () => {
  expect(viewOf("-0", "float32").go.statements[0].text).toBe("x := float32(math.Copysign(0, -1))");
  expect(viewOf("-inf").go.statements[0].text).toBe("x := math.Inf(-1)");
});
