import { isDeepStrictEqual } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { observeBatch } from "../../scripts/go-batch.ts";
import { observeGo } from "../../scripts/real-go.ts";
import { makeRecord, readProgram, readRecord, recordedPrograms } from "../../scripts/records.ts";
import { targets } from "../../src/core/index.ts";

const programs = recordedPrograms();
// A damaged import or package line would stop the whole batch. Only the tests' own programs have those.
const batch = programs.filter((program) => program.startsWith("content") || !readRecord(program).amd64.errors);
let batched;

beforeAll(async () => {
  batched = await Promise.all(targets.map((target) => observeBatch(batch.map(readProgram), target)));
}, 900_000);

test.each(programs)("the installed Go does what is recorded for %s", async (program) => {
  const record = readRecord(program);
  const observed = await makeRecord(program, async (source, target, input) => {
    const quick = batched[targets.indexOf(target)][batch.indexOf(program)];
    return isDeepStrictEqual(quick, record[target] ?? record.amd64) ? quick : observeGo(source, target, input);
  });
  expect(observed).toEqual(record);
});
