import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { packageFile } from "./package-files.ts";
import { errorCode, parseWords, UsageError } from "./usage.ts";

/** The sub-path that the site was built for, as its home page's own files give it away. */
function basePathOf(homePage: string): string {
  return /"(\/(?:[^"]*\/)?)_astro\//.exec(homePage)?.[1] ?? "/";
}

function siteHandler(folder: string, base: string): RequestListener {
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader("X-Content-Type-Options", "nosniff"),
  });
  const missingPage = readFileSync(join(folder, "404.html"));
  return (request, response) => {
    const url = request.url ?? "/";
    const notFound = (): void =>
      void response.writeHead(404, { "Content-Type": "text/html;charset=utf-8" }).end(missingPage);
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      files(request, response, notFound);
    } else if (url === "/" || `${url}/` === base) response.writeHead(302, { Location: base }).end();
    else notFound();
  };
}

function listenFailure(error: unknown, host: string, port: number): string {
  if (errorCode(error) === "EADDRINUSE") return `port ${port} is in use; choose another with --port`;
  if (errorCode(error) === "EACCES") return `not allowed to use port ${port}; choose one above 1023 with --port`;
  return `cannot listen on ${host}: ${(error as Error).message}`;
}

export async function serve(words: string[]): Promise<number> {
  const { values } = parseWords({
    args: words,
    options: { port: { type: "string", default: "4321" }, host: { type: "string", default: "127.0.0.1" } },
  });
  const { host } = values;
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65535) throw new UsageError(`--port takes 0 to 65535, not "${values.port}"`);
  if (host === "") throw new UsageError("--host takes a name or an address");
  const folder = packageFile("dist");
  const homePage = join(folder, "index.html");
  if (!existsSync(homePage)) throw new UsageError("the site is not built; run npm run build first");

  const base = basePathOf(readFileSync(homePage, "utf8"));
  const server = createServer(siteHandler(folder, base)).listen(port, host);
  try {
    await once(server, "listening");
  } catch (error) {
    throw new UsageError(listenFailure(error, host, port));
  }
  const address = `${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  console.log(`Off by a Bit is at http://${address}${base} (Ctrl+C stops it)`);
  return 0;
}
