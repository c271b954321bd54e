import { writeFileSync } from "node:fs";
import { observeGo } from "./real-go.ts";
import { makeRecord, recordedPrograms, recordPath } from "./records.ts";

const named = process.argv.slice(2);
for (const program of named.length > 0 ? named : recordedPrograms()) {
  if (!program.endsWith(".go")) throw new Error(`${program} is not a .go file`);
  writeFileSync(recordPath(program), `${JSON.stringify(await makeRecord(program, observeGo), null, 2)}\n`);
  console.log(`recorded ${program}`);
}
