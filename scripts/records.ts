import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Target, targets } from "../src/core/index.ts";
import type { GoProgram, Observation, Observer } from "./observation.ts";

/** A target that is left out behaves as amd64 does. */
export type ProgramRecord = { amd64: Observation } & Partial<Record<Target, Observation>>;

export function recordedPrograms(): string[] {
  return ["content", "tests/programs"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".go"))
      .map((name) => join(folder, name))
      .sort(),
  );
}

export function recordPath(program: string): string {
  return program.replace(/\.go$/, ".record.json");
}

export function readRecord(program: string): ProgramRecord {
  if (!existsSync(recordPath(program))) throw new Error(`${program} has no record: run npm run record -- ${program}`);
  return JSON.parse(readFileSync(recordPath(program), "utf8")) as ProgramRecord;
}

export function readProgram(program: string): GoProgram {
  const inputPath = program.replace(/\.go$/, ".stdin");
  return { source: readFileSync(program, "utf8"), input: existsSync(inputPath) ? readFileSync(inputPath, "utf8") : "" };
}

export async function makeRecord(program: string, observe: Observer): Promise<ProgramRecord> {
  const { source, input } = readProgram(program);
  const observations = await Promise.all(targets.map((target) => observe(source, target, input)));
  const record: ProgramRecord = { amd64: observations[0] };
  targets.forEach((target, index) => {
    if (JSON.stringify(observations[index]) !== JSON.stringify(record.amd64)) record[target] = observations[index];
  });
  return record;
}
