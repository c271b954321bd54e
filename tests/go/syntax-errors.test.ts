import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { slips } from "../core/syntax/slips.ts";
import { scratchFolder } from "../support/scratch-folder.ts";

test("Go reports the errors that the table of slips says it does", () => {
  const folder = scratchFolder(onTestFinished);
  const names = slips.map(({ source }, index) => {
    writeFileSync(join(folder, `${index}.go`), source);
    return `${index}.go`;
  });
  // Syntax errors end the build before the files could clash with each other, so one run does for all.
  const { stdout } = spawnSync("go", ["tool", "compile", "-e", "-p", "main", ...names], {
    cwd: folder,
    encoding: "utf8",
  });
  const lines = stdout.split("\n");
  const firstErrors = names.map((name) => lines.find((line) => line.startsWith(`${name}:`))?.slice(name.length + 1));
  expect(firstErrors).toEqual(slips.map(({ error }) => error));
});
