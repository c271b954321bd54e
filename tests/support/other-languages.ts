import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export function isMissing(command: string) {
  return spawnSync(command, ["--version"]).status !== 0;
}

export function linesFrom(file: string, source: string, command: string) {
  const folder = mkdtempSync(join(tmpdir(), "off-by-a-bit-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, file), source);
  return execFileSync("sh", ["-c", command], { cwd: folder, encoding: "utf8" }).trimEnd().split("\n");
}
