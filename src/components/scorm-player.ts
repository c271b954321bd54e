import { basename } from "node:path";
import { build } from "esbuild";
import { zipSync } from "fflate";

/**
 * The scripts, styles and fonts of a SCORM package, as a zip. The site's own bundles will not do: they name each other
 * from the site's root, and are modules, which a browser refuses if the LMS serves them under the wrong type.
 */
export async function bundleScormPlayer(): Promise<Uint8Array<ArrayBuffer>> {
  const { outputFiles } = await build({
    entryPoints: { player: "src/widgets/classroom/scorm/main.tsx", worker: "src/engine/worker.ts" },
    bundle: true,
    minify: true,
    format: "iife",
    loader: { ".woff2": "file" },
    // Only the site's way of starting the worker reads it, and the player brings its own.
    define: { "import.meta.url": "location.href" },
    outdir: "scorm",
    write: false,
  });
  return zipSync(Object.fromEntries(outputFiles.map(({ path, contents }) => [basename(path), contents])));
}
