import { expect, test } from "vitest";
import { observeCore } from "../scripts/observation.ts";
import { makeRecord, readRecord, recordedPrograms } from "../scripts/records.ts";

test.each(recordedPrograms())("%s does what Go did", async (program) => {
  expect(await makeRecord(program, observeCore)).toEqual(readRecord(program));
});
