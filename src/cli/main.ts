#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { explain } from "./explain.ts";
import { packageFile } from "./package-files.ts";
import { run } from "./run.ts";
import { serve } from "./serve.ts";
import { USAGE, UsageError } from "./usage.ts";

const WRONG_CALL = 64;
const OWN_FAULT = 70;

async function main(words: string[]): Promise<number> {
  const [command, ...rest] = words;
  if (words.includes("--help") || words.includes("-h") || command === "help") {
    console.log(USAGE);
    return 0;
  }
  if (command === "--version") {
    console.log((JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string }).version);
    return 0;
  }
  if (command === "run") return run(rest);
  if (command === "explain") return explain(rest);
  if (command === "serve") return serve(rest);
  throw new UsageError(`${command === undefined ? "no command given" : `unknown command "${command}"`}\n\n${USAGE}`);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (error instanceof UsageError) console.error(`off-by-a-bit: ${error.message}`);
  else console.error("off-by-a-bit: internal error; this is a fault in off-by-a-bit, not in your program\n", error);
  process.exitCode = error instanceof UsageError ? WRONG_CALL : OWN_FAULT;
}
