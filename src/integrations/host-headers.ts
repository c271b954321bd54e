import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import type { AstroIntegration } from "astro";

const INLINE_SCRIPT = /<script(?: type="module")?>([^]*?)<\/script>/g;

async function inlineScriptHashes(site: URL): Promise<string[]> {
  const hashes = new Set<string>();
  for (const file of await readdir(site, { recursive: true })) {
    if (!file.endsWith(".html")) continue;
    for (const [, script] of (await readFile(new URL(file, site), "utf8")).matchAll(INLINE_SCRIPT)) {
      hashes.add(`'sha256-${createHash("sha256").update(script).digest("base64")}'`);
    }
  }
  return [...hashes].sort();
}

/** Writes _headers, which `serve` and several static hosts read. docs/hosting.md explains the policy. */
export function hostHeaders(): AstroIntegration {
  return {
    name: "host-headers",
    hooks: {
      "astro:build:done": async ({ dir }) => {
        const policy = [
          "default-src 'self'",
          `script-src 'self' 'wasm-unsafe-eval' ${(await inlineScriptHashes(dir)).join(" ")}`,
          "style-src 'self' 'unsafe-inline'",
          "img-src 'self' data:",
          "object-src 'none'",
          "base-uri 'none'",
        ].join("; ");
        const headers = `/*\n  Content-Security-Policy: ${policy}\n  X-Content-Type-Options: nosniff\n`;
        await writeFile(new URL("_headers", dir), headers);
      },
    },
  };
}
