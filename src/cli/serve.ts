import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { packageFile } from "./package-files.ts";
import { invitation, roomHosts } from "./room.ts";
import { basePathOf, siteHandler } from "./site-handler.ts";
import { errorCode, parseWords, UsageError } from "./usage.ts";

const LOOPBACK = "127.0.0.1";
const EVERY_NETWORK = "0.0.0.0";

function listenFailure(error: unknown, host: string, port: number): string {
  if (errorCode(error) === "EADDRINUSE") return `port ${port} is in use; choose another with --port`;
  if (errorCode(error) === "EACCES") return `not allowed to use port ${port}; choose one above 1023 with --port`;
  return `cannot listen on ${host}: ${(error as Error).message}`;
}

function withHostFilledIn(words: readonly string[]): string[] {
  return words.map((word, at) =>
    word === "--host" && (words[at + 1] ?? "-").startsWith("-") ? `--host=${EVERY_NETWORK}` : word,
  );
}

export async function serve(words: string[]): Promise<number> {
  const { values } = parseWords({
    args: withHostFilledIn(words),
    options: { port: { type: "string", default: "4321" }, host: { type: "string", default: LOOPBACK } },
  });
  const { host } = values;
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65535) throw new UsageError(`--port takes 0 to 65535, not "${values.port}"`);
  if (host === "") throw new UsageError("--host takes a name or an address");
  const folder = packageFile("dist");
  if (!existsSync(join(folder, "index.html"))) throw new UsageError("the site is not built; run npm run build first");

  const server = createServer(siteHandler(folder)).listen(port, host);
  try {
    await once(server, "listening");
  } catch (error) {
    throw new UsageError(listenFailure(error, host, port));
  }
  const bound = server.address() as AddressInfo;
  const linkTo = (name: string): string =>
    `http://${name.includes(":") ? `[${name}]` : name}:${bound.port}${basePathOf(folder)}`;
  const isOnEveryNetwork = bound.address === EVERY_NETWORK || bound.address === "::";
  const lines = [`Off by a Bit is at ${linkTo(isOnEveryNetwork ? LOOPBACK : host)} (Ctrl+C stops it)`];
  if (!/^(127\.|::1$)/.test(bound.address)) {
    const hosts = isOnEveryNetwork ? roomHosts(networkInterfaces()) : [host];
    lines.push(invitation(hosts.map(linkTo), process.stdout.isTTY));
  }
  console.log(lines.join("\n"));
  return 0;
}
