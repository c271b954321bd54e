import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Target } from "../src/core/index.ts";
import type { Observation } from "./records.ts";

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

/** Builds and runs a program with the installed Go. */
export async function observeGo(source: string, target: Target, input: string = ""): Promise<Observation> {
  const folder = await mkdtemp(join(tmpdir(), "off-by-a-bit-"));
  const env = { ...process.env, GOOS: "linux", GOARCH: target, GOAMD64: "v1", GOARM: "7", CGO_ENABLED: "0" };
  try {
    await writeFile(join(folder, "main.go"), source);
    const build = await execute(
      ["go", "build", "-gcflags=-e", "-ldflags=-s -w", "-o", "main", "main.go"],
      folder,
      env,
      "",
    );
    if (build.code !== 0) {
      const errors = [...build.stderr.matchAll(/^\S*main\.go:(\d+:\d+: .*(?:\n\t.*)*)/gm)].map(([, error]) => error);
      if (errors.length === 0) throw new Error(`go build failed: ${build.stderr}`);
      return { errors: errors.map((error) => error.replaceAll(/\S*main\.go:/g, "")) };
    }
    const { code, stdout, stderr } = await execute([...EMULATORS[target], join(folder, "main")], folder, env, input);
    const panic = /^(?:panic|fatal error): .*/m.exec(stderr)?.[0];
    if (code === 2 && panic) return { stdout, panic };
    return { stdout, ...(stderr && { stderr }), ...(code !== 0 && { exitCode: code }) };
  } finally {
    await rm(folder, { recursive: true });
  }
}
