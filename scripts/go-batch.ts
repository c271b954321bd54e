import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Target } from "../src/core/index.ts";
import type { GoProgram, Observation } from "./observation.ts";
import { errorsIn, goBuild, inScratchFolder, observationOf, runBinary } from "./real-go.ts";

/** Package main cannot be imported. This name is as long, so that columns and padded output stay as they are. */
const STAND_IN = "mAin";
/** Written to both streams after each program that returns. */
const END = "<end of a program of the batch>";
const PACKAGE_CLAUSE = /^package main$/m;

function dispatcher(indexes: readonly number[]): string {
  const imports = indexes.map((at) => `import p${at} "batch/p${at}"\n`).join("");
  const entries = indexes.map((at) => `"${at}": p${at}.Main,\n`).join("");
  return `package main
import ("os"; "strings")
${imports}
var programs = map[string]func(){\n${entries}}
func main() {
	for _, name := range strings.Fields(os.Getenv("PROGRAMS")) {
		programs[name]()
		os.Stdout.WriteString("${END}")
		os.Stderr.WriteString("${END}")
	}
}
`;
}

async function writePackage(folder: string, source: string): Promise<void> {
  await mkdir(folder);
  await writeFile(join(folder, "main.go"), source.replace(PACKAGE_CLAUSE, `package ${STAND_IN}`));
  await writeFile(join(folder, "export.go"), `package ${STAND_IN}\nvar Main = main\n`);
}

function asMain(observation: Observation): Observation {
  return JSON.parse(JSON.stringify(observation).replaceAll(`${STAND_IN}.`, "main.")) as Observation;
}

/** Runs programs in turn in one process, and in another after each that ends it. */
async function observeInTurn(folder: string, target: Target, indexes: number[], input: string): Promise<Observation[]> {
  if (indexes.length === 0) return [];
  const { code, stdout, stderr } = await runBinary(folder, target, input, { PROGRAMS: indexes.join(" ") });
  const [outputs, errors] = [stdout.split(END), stderr.split(END)];
  const observed = outputs
    .slice(0, indexes.length)
    .map((output, at) =>
      observationOf({ code: at === outputs.length - 1 ? code : 0, stdout: output, stderr: errors[at] }),
    );
  return [...observed, ...(await observeInTurn(folder, target, indexes.slice(observed.length), input))];
}

/**
 * Runs many programs as packages of one binary, since linking and starting are most of the time that a small one takes.
 * A program can tell that it is not alone, so a missing or unexpected result calls for `observeGo`.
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
    const readers = compiled.filter((at) => programs[at].input);
    for (const group of [compiled.filter((at) => !readers.includes(at)), ...readers.map((at) => [at])]) {
      const observed = await observeInTurn(folder, target, group, programs[group[0]]?.input ?? "");
      group.forEach((at, turn) => (observations[at] = asMain(observed[turn])));
    }
    return observations;
  });
}
