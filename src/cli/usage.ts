import { parseArgs, type ParseArgsConfig } from "node:util";

export const USAGE = `Usage:
  off-by-a-bit serve [--port N] [--host H]   Serve the site, on 127.0.0.1:4321 unless told otherwise.
                                             --host alone serves the room, and prints a QR code.
  off-by-a-bit run FILE [--target T]         Run a Go program or fragment. FILE may be - for standard input.
                                             T is amd64 (the default), arm64 or arm.
  off-by-a-bit explain FILE [--target T] [--json]
                                             Find the lines that make its numbers wrong.
  off-by-a-bit --help | --version`;

/** A wrong call or an unreadable file. */
export class UsageError extends Error {}

export function parseWords<Config extends ParseArgsConfig>(config: Config): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(". ")[0]}\n\n${USAGE}`);
  }
}

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}
