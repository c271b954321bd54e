import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { scratchFolder } from "./scratch-folder.ts";

export function isMissing(command: string) {
  return spawnSync(command, ["--version"]).status !== 0;
}

export function linesFrom(file: string, source: string, command: string) {
  const folder = scratchFolder(onTestFinished);
  writeFileSync(join(folder, file), source);
  return execFileSync("sh", ["-c", command], { cwd: folder, encoding: "utf8" }).trimEnd().split("\n");
}
