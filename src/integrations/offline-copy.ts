import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import { getManifest } from "workbox-build";

/** Only crawlers and hosts ask for these. Pagefind uses its English module alone. */
const NOT_FOR_READERS = ["cards/**", "sitemap*", "_headers", "sw.js", "pagefind/wasm.unknown.*"];

/** Writes the service worker, with the list of every file that it saves. */
export function offlineCopy(): AstroIntegration {
  return {
    name: "offline-copy",
    hooks: {
      "astro:build:done": async ({ dir }) => {
        const { manifestEntries, warnings } = await getManifest({
          globDirectory: fileURLToPath(dir),
          globPatterns: ["**/*"],
          globIgnores: NOT_FOR_READERS,
        });
        if (warnings.length > 0) throw new Error(`The offline copy would be incomplete: ${warnings.join("; ")}`);
        // With a hash for each file, a copy that is saved while the site is being replaced fails instead of mixing the two.
        const files = await Promise.all(
          manifestEntries.map(async (entry) => {
            const hash = createHash("sha256").update(await readFile(new URL(entry.url, dir)));
            return { ...entry, integrity: `sha256-${hash.digest("base64")}` };
          }),
        );
        await build({
          entryPoints: ["src/offline/service-worker.ts"],
          outfile: fileURLToPath(new URL("sw.js", dir)),
          define: { SITE_FILES: JSON.stringify(files), "process.env.NODE_ENV": '"production"' },
          bundle: true,
          minify: true,
        });
      },
    },
  };
}
