import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { valueStatements } from "../../src/components/lessons/values.ts";
import { expectSameAsGo } from "../support/differential.ts";
import { programOf } from "./statements.ts";

test("every <Value> in a lesson is what Go prints", async () => {
  const statements = readdirSync("content/lessons", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".mdx"))
    .flatMap((name) => [...readFileSync(join("content/lessons", name), "utf8").matchAll(/<Value\s[^]*?\/>/g)])
    .map(([tag]) => Object.fromEntries([...tag.matchAll(/(\w+)=(["'])(.*?)\2/g)].map((match) => [match[1], match[3]])))
    .map(({ go, given, format }) => valueStatements({ go, given, format }));
  expect(statements).not.toEqual([]);
  await expectSameAsGo(programOf(statements), { cases: statements.length });
});
