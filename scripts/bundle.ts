import { rmSync } from "node:fs";
import { build } from "esbuild";

// Chunks are named by their content, so old ones would pile up in the package.
rmSync("build/chunks", { recursive: true, force: true });
await build({
  entryPoints: ["src/cli/main.ts", "src/core/index.ts"],
  outdir: "build",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
