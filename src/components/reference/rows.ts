import { failureOf, runProgram, type Target } from "../../core/index.ts";
import { ContentError } from "../lessons/content-error.ts";

const programs = import.meta.glob<string>("/content/reference/*.go", { query: "?raw", import: "default", eager: true });

/** The tab-separated rows that a program in content/reference prints. */
export async function referenceRows(file: string, target: Target = "amd64"): Promise<string[][]> {
  const path = `content/reference/${file}`;
  const result = await runProgram(programs[`/${path}`], { target });
  const failure = failureOf(result);
  if (failure !== undefined) throw new ContentError(path, failure);
  return result.stdout
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
}
