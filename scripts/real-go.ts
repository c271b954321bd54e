import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Target } from "../src/core/index.ts";
import type { Observation } from "./observation.ts";

const EMULATORS: Record<Target, string[]> = {
  amd64: process.arch === "x64" ? [] : ["qemu-x86_64"],
  arm64: process.arch === "arm64" ? [] : ["qemu-aarch64"],
  arm: ["qemu-arm"],
};

interface Finished {
  code: number;
  stdout: string;
  stderr: string;
}

function execute(
  [command, ...rest]: string[],
  folder: string,
  env: NodeJS.ProcessEnv,
  input: string,
): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const options = { cwd: folder, env, maxBuffer: 1 << 26, timeout: 300_000 };
    const child = execFile(command, rest, options, (error, stdout, stderr) => {
      const code = error ? error.code : 0;
      if (typeof code === "number") resolve({ code, stdout, stderr });
      else reject(code === "ENOENT" ? new Error(`${command} is not installed; see docs/testing.md`) : error);
    });
    // A program may end without reading its input.
    child.stdin?.on("error", () => undefined).end(input);
  });
}

export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), "off-by-a-bit-"));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Every build has the same settings, so that Go compiles its library once for a machine. */
function build(folder: string, machine: NodeJS.ProcessEnv, operands: string[]): Promise<Finished> {
  const defaults = { GOOS: "linux", GOARCH: "amd64", GOAMD64: "v1", GOARM: "7", CGO_ENABLED: "0" };
  // The compiler and the linker are short-lived, so collecting their garbage only costs time.
  const env = { ...process.env, ...defaults, ...machine, GOGC: "off", GOMEMLIMIT: "1GiB" };
  const flags = ["-gcflags=all=-dwarf=false", "-gcflags=-e -dwarf=false", "-ldflags=-s -w"];
  return execute(["go", "build", ...flags, ...operands], folder, env, "");
}

/** Gives the compiler's complaints, or undefined if it had none. */
export async function goBuild(folder: string, target: Target, ...operands: string[]): Promise<string | undefined> {
  const { code, stderr } = await build(folder, { GOARCH: target }, operands);
  return code === 0 ? undefined : stderr;
}

/** The assembly that a program compiles to at a level of amd64, such as v3. */
export function assemblyOf(source: string, level: string): Promise<string> {
  return inScratchFolder(async (folder) => {
    await writeFile(join(folder, "main.go"), source);
    const { code, stderr } = await build(folder, { GOAMD64: level }, ["-gcflags=-S", "-o", "main", "main.go"]);
    if (code !== 0) throw new Error(`go build failed: ${stderr}`);
    return stderr;
  });
}

/** The errors in the file main.go of a folder, each as `LINE:COLUMN: message`. */
export function errorsIn(complaints: string, folder: string = String.raw`\S*`): string[] {
  const pattern = new RegExp(String.raw`^${folder}main\.go:(\d+:\d+: .*(?:\n\t.*)*)`, "gm");
  return [...complaints.matchAll(pattern)].map(([, error]) => error.replaceAll(/\S*main\.go:/g, ""));
}

/** Runs the folder's binary, which is called main. */
export function runBinary(
  folder: string,
  target: Target,
  input: string,
  env: NodeJS.ProcessEnv = {},
): Promise<Finished> {
  const command = [...EMULATORS[target], join(folder, "main")];
  // More threads only slow an emulated start.
  return execute(command, folder, { ...process.env, GOMAXPROCS: "1", ...env }, input);
}

export function observationOf({ code, stdout, stderr }: Finished): Observation {
  const panic = /^(?:panic|fatal error): .*/m.exec(stderr)?.[0];
  if (code === 2 && panic) return { stdout, panic };
  return { stdout, ...(stderr && { stderr }), ...(code !== 0 && { exitCode: code }) };
}

/** Builds and runs a program with the installed Go. */
export function observeGo(source: string, target: Target, input: string = ""): Promise<Observation> {
  return inScratchFolder(async (folder) => {
    await writeFile(join(folder, "main.go"), source);
    const complaints = await goBuild(folder, target, "-o", "main", "main.go");
    if (complaints === undefined) return observationOf(await runBinary(folder, target, input));
    const errors = errorsIn(complaints);
    if (errors.length === 0) throw new Error(`go build failed: ${complaints}`);
    return { errors };
  });
}
