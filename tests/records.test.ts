import { expect, test } from "vitest";
import { makeRecord, observeCore, readRecord, recordedPrograms } from "../scripts/records.ts";

test.each(recordedPrograms())("%s does what Go did", async (program) => {
  expect(await makeRecord(program, observeCore)).toEqual(readRecord(program));
});
