import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Target } from "../src/core/index.ts";
import type { GoProgram, Observation } from "./observation.ts";
import { errorsIn, goBuild, inScratchFolder, observeBinary } from "./real-go.ts";

/** Package main cannot be imported. This name is as long, so that columns and padded output stay as they are. */
const STAND_IN = "mAin";
const PACKAGE_CLAUSE = /^package main$/m;

function dispatcher(indexes: readonly number[]): string {
  const imports = indexes.map((at) => `import p${at} "batch/p${at}"\n`).join("");
  const entries = indexes.map((at) => `"${at}": p${at}.Main,\n`).join("");
  return `package main\nimport "os"\n${imports}func main() { map[string]func(){\n${entries}}[os.Getenv("PROGRAM")]() }\n`;
}

async function writePackage(folder: string, source: string): Promise<void> {
  await mkdir(folder);
  await writeFile(join(folder, "main.go"), source.replace(PACKAGE_CLAUSE, `package ${STAND_IN}`));
  await writeFile(join(folder, "export.go"), `package ${STAND_IN}\nvar Main = main\n`);
}

function asMain(observation: Observation): Observation {
  return JSON.parse(JSON.stringify(observation).replaceAll(`${STAND_IN}.`, "main.")) as Observation;
}

/**
 * Runs many programs as packages of one binary, since linking is most of the time that a small one takes. A program can
 * tell that it is not alone, so a result that is missing or unexpected calls for `observeGo`.
 */
export function observeBatch(programs: readonly GoProgram[], target: Target): Promise<(Observation | undefined)[]> {
  return inScratchFolder(async (folder) => {
    const observations = programs.map((): Observation | undefined => undefined);
    const fitting = [...programs.keys()].filter(
      (at) => PACKAGE_CLAUSE.test(programs[at].source) && !/^func init\(/m.test(programs[at].source),
    );
    await writeFile(join(folder, "go.mod"), "module batch\n\ngo 1.26\n");
    for (const at of fitting) await writePackage(join(folder, `p${at}`), programs[at].source);

    const complaints = (await goBuild(folder, target, "./...")) ?? "";
    const compiled = fitting.filter((at) => {
      const errors = errorsIn(complaints, `p${at}/`);
      if (errors.length > 0) observations[at] = asMain({ errors });
      return errors.length === 0;
    });
    await writeFile(join(folder, "main.go"), dispatcher(compiled));
    if ((await goBuild(folder, target, "-o", "main", ".")) !== undefined) return observations;
    for (const at of compiled) {
      observations[at] = asMain(await observeBinary(folder, target, programs[at].input, { PROGRAM: String(at) }));
    }
    return observations;
  });
}
