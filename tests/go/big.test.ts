import { readFileSync } from "node:fs";
import { test } from "vitest";
import { expectSameAsGo } from "../support/differential.ts";
import { caseMakers } from "./big/cases.ts";

const CASES = 6000;
const driver = readFileSync(new URL("big/driver.go", import.meta.url), "utf8");

test.each(Object.entries(caseMakers(1)))("math/big agrees with Go on %s", async (_subject, makers) => {
  const lines = Array.from({ length: CASES }, (_, index) => makers[index % makers.length]());
  await expectSameAsGo(driver, { cases: CASES, input: lines.join("\n") });
});
