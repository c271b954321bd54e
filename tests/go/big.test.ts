import { readFileSync } from "node:fs";
import { test } from "vitest";
import { expectSameAsGo } from "../support/differential.ts";
import { caseMakers } from "./big/cases.ts";

const CASES = 6000;
/** On a busy machine, all of them in one run can reach the core's time limit. */
const CASES_A_RUN = 2000;
const driver = readFileSync(new URL("big/driver.go", import.meta.url), "utf8");

test.each(Object.entries(caseMakers(1)))("math/big agrees with Go on %s", async (_subject, makers) => {
  const lines = Array.from({ length: CASES }, (_, index) => makers[index % makers.length]());
  for (let from = 0; from < CASES; from += CASES_A_RUN) {
    await expectSameAsGo(driver, { cases: CASES_A_RUN, input: lines.slice(from, from + CASES_A_RUN).join("\n") });
  }
});
