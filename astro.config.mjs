import mdx from "@astrojs/mdx";
import preact from "@astrojs/preact";
import { defineConfig } from "astro/config";

export default defineConfig({
  site: process.env.SITE_URL || undefined,
  base: process.env.BASE_PATH || "/",
  trailingSlash: "always",
  integrations: [mdx(), preact()],
  // Go on a page is coloured by src/components/highlight.ts, in the site's own colours.
  markdown: { syntaxHighlight: false },
  devToolbar: { enabled: false },
  vite: {
    // Otherwise the dev server reads Go's `import (` as JavaScript.
    assetsInclude: ["**/*.go", "**/*.stdin"],
    // The worker loads library packages on demand, which only a module can do.
    worker: { format: "es" },
  },
});
