import { existsSync, readFileSync } from "node:fs";
import type { RequestListener, ServerResponse } from "node:http";
import { join } from "node:path";
import compression from "@polka/compression";
import sirv from "sirv";

/** The sub-path that the site was built for, as its home page's own files give it away. */
export function basePathOf(folder: string): string {
  return /"(\/(?:[^"]*\/)?)_astro\//.exec(readFileSync(join(folder, "index.html"), "utf8"))?.[1] ?? "/";
}

/** The indented lines of the site's _headers file. */
function commonHeaders(folder: string): Map<string, string> {
  const file = join(folder, "_headers");
  const lines = existsSync(file) ? readFileSync(file, "utf8").matchAll(/^ +([\w-]+): (.*)$/gm) : [];
  return new Map([...lines].map(([, name, value]) => [name, value]));
}

/** Only the files under _astro have their content's hash in their names. */
function setCaching(response: ServerResponse, path: string): void {
  response.setHeader("Cache-Control", path.startsWith("/_astro/") ? "max-age=31536000, immutable" : "no-cache");
}

export function siteHandler(folder: string): RequestListener {
  const base = basePathOf(folder);
  const files = sirv(folder, { dev: true, etag: true, setHeaders: setCaching });
  const compress = compression({ mimes: /text|javascript|json|xml/ });
  const missingPage = readFileSync(join(folder, "404.html"));
  return (request, response) => {
    const [, path, query] = /^([^?]*)(.*)$/s.exec(request.url ?? "/") ?? [];
    const inSite = path.slice(base.length - 1);
    const redirect = (to: string): void => void response.writeHead(302, { Location: to + query }).end();
    const notFound = (): void =>
      void response.writeHead(404, { "Content-Type": "text/html;charset=utf-8" }).end(missingPage);

    // Read each time, since the policy names the scripts of the latest build.
    response.setHeaders(commonHeaders(folder));
    if (request.method !== "GET" && request.method !== "HEAD") response.writeHead(405, { Allow: "GET, HEAD" }).end();
    else if (!path.startsWith(base) && (path === "/" || `${path}/` === base)) redirect(base);
    else if (!path.startsWith(base)) notFound();
    // Lessons link to each other by relative addresses, which need the closing slash.
    else if (/^(\/[\w-]+)+$/.test(inSite) && existsSync(join(folder, inSite, "index.html"))) redirect(`${path}/`);
    else {
      request.url = inSite;
      compress(request, response, () => files(request, response, notFound));
    }
  };
}
