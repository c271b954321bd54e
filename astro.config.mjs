import mdx from "@astrojs/mdx";
import preact from "@astrojs/preact";
import sitemap from "@astrojs/sitemap";
import { defineConfig } from "astro/config";
import { pageChunks, workerChunks } from "./src/integrations/chunks.ts";
import { hostHeaders } from "./src/integrations/host-headers.ts";
import { offlineCopy } from "./src/integrations/offline-copy.ts";
import { searchIndex } from "./src/integrations/search-index.ts";

export default defineConfig({
  // Only the sitemap uses the fallback, which is where `serve` listens.
  site: process.env.SITE_URL || "http://127.0.0.1:4321",
  base: process.env.BASE_PATH || "/",
  trailingSlash: "always",
  integrations: [
    mdx(),
    preact(),
    sitemap({ filter: (page) => !/\/(embed|assignment|present|notes)\//.test(page) }),
    searchIndex(),
    hostHeaders(),
    // Last, since it lists what the others wrote.
    offlineCopy(),
  ],
  // Go on a page is coloured by src/components/highlight.ts, in the site's own colours.
  markdown: { syntaxHighlight: false },
  devToolbar: { enabled: false },
  vite: {
    // Otherwise the dev server reads Go's `import (` as JavaScript.
    assetsInclude: ["**/*.go", "**/*.stdin"],
    // The worker loads library packages on demand, which only a module can do.
    worker: { format: "es", rolldownOptions: { output: { codeSplitting: { groups: workerChunks } } } },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups: pageChunks } } } } } },
  },
});
