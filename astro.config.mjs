import mdx from "@astrojs/mdx";
import preact from "@astrojs/preact";
import sitemap from "@astrojs/sitemap";
import { defineConfig } from "astro/config";
import { hostHeaders } from "./src/integrations/host-headers.ts";
import { offlineCopy } from "./src/integrations/offline-copy.ts";
import { searchIndex } from "./src/integrations/search-index.ts";

/** Modules that nearly every page needs together. As a chunk each, they compress worse and cost a request each. */
const groups = [
  { name: "preact", test: /node_modules[\\/]preact[\\/](?:dist|hooks|jsx-runtime)[\\/]|vite[\\/]preload-helper/ },
  {
    name: "progress",
    test: /[\\/]progress[\\/](?:shelf|shape|attempt|records|place|browser-shelf|ticks|follow-reader)\.ts$/,
  },
  // A group takes its modules' imports with it, so what the stepper shares with the exercises is claimed first.
  {
    name: "widget-parts",
    test: /[\\/](?:bits[\\/](?:BitRow|superscripts)|editor[\\/]Editor|engine[\\/]client)\.tsx?$/,
  },
  { name: "exercise-card", test: /widgets[\\/]exercises[\\/]Exercise(?:Card|Frame)\.tsx$/ },
];

export default defineConfig({
  // Only the sitemap uses the fallback, which is where `serve` listens.
  site: process.env.SITE_URL || "http://127.0.0.1:4321",
  base: process.env.BASE_PATH || "/",
  trailingSlash: "always",
  integrations: [
    mdx(),
    preact(),
    sitemap({ filter: (page) => !/\/(embed|assignment|present)\//.test(page) }),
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
    worker: { format: "es" },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups } } } } } },
  },
});
