import { expect, test } from "vitest";
import { explainProgram } from "../../../src/core/index.ts";

async function messagesOf(source: string) {
  return (await explainProgram(source)).findings.map(({ message }) => message).join("\n");
}

test("a rounding that lands on the exact answer says so", async () => {
  expect(await messagesOf("x := 0.15\nx * 10")).toContain(
    "0.15 × 10 gives 1.5: this rounding happens to undo an earlier one.",
  );
});

test("a sentence that ends in cut-off digits has no full stop after them", async () => {
  expect(await messagesOf("total := 23\nfloat64(total / 3)")).toMatch(/gives 7\.6+…$/m);
});

test("a zero Duration is not quoted as a printed number", async () => {
  const messages = await messagesOf("seconds := 0.25\ntime.Duration(seconds) * time.Second");
  expect(messages).toContain("time.Duration(0.25) gives 0");
  expect(messages).not.toContain("prints 0,");
});

test("the exact value is given once", async () => {
  expect(await messagesOf("price := 19.99\nint(price * 100)")).toMatch(/gives 1999\. .* The program prints 1998\.$/m);
});
