import { expect, test } from "vitest";
import { observeGo } from "../../scripts/real-go.ts";
import { makeRecord, readRecord, recordedPrograms } from "../../scripts/records.ts";

test.each(recordedPrograms())("the installed Go does what is recorded for %s", async (program) => {
  expect(await makeRecord(program, observeGo)).toEqual(readRecord(program));
});
