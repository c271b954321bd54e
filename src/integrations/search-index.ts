import { fileURLToPath } from "node:url";
import { rm } from "node:fs/promises";
import type { AstroIntegration } from "astro";
import { close, createIndex } from "pagefind";

/** Pagefind's ready-made interfaces. The site has its own. */
const UNUSED = ["ui", "modular-ui", "component-ui"].flatMap((name) => [`${name}.js`, `${name}.css`]);

export function searchIndex(): AstroIntegration {
  return {
    name: "search-index",
    hooks: {
      "astro:build:done": async ({ dir }) => {
        const { index, errors } = await createIndex({
          excludeSelectors: ["astro-island", "button", ".needs-script"],
          // So that 1<<64 is one word, and not the numbers 1 and 64.
          includeCharacters: "<>^%",
        });
        if (!index) throw new Error(`Pagefind did not start: ${errors.join("; ")}`);
        const added = await index.addDirectory({ path: fileURLToPath(dir) });
        const written = await index.writeFiles({ outputPath: fileURLToPath(new URL("pagefind/", dir)) });
        await close();
        const failures = [...added.errors, ...written.errors];
        if (failures.length > 0) throw new Error(`Pagefind failed: ${failures.join("; ")}`);
        for (const name of [...UNUSED, "highlight.js"])
          await rm(new URL(`pagefind/pagefind-${name}`, dir), { force: true });
      },
    },
  };
}
