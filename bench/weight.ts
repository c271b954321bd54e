import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** Prints what the worker weighs, minified and gzipped chunk by chunk, with more and more of the library. */
export async function printWeight(): Promise<void> {
  const { metafile, outputFiles } = await build({
    entryPoints: ["src/engine/worker.ts"],
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    outdir: "worker",
    write: false,
    metafile: true,
  });
  const { outputs } = metafile;

  function kilobytes(entries: RegExp): number {
    const chunks = new Set(Object.keys(outputs).filter((path) => entries.test(outputs[path].entryPoint ?? "")));
    for (const chunk of chunks) {
      for (const { path, kind } of outputs[chunk].imports) if (kind === "import-statement") chunks.add(path);
    }
    const files = outputFiles.filter(({ path }) =>
      [...chunks].some((chunk) => path.replaceAll("\\", "/").endsWith(chunk)),
    );
    return Math.round(files.reduce((sum, { contents }) => sum + gzipSync(contents).length, 0) / 1024);
  }

  console.table({
    "worker with fmt, math and strconv": { KB: kilobytes(/engine\/|stdlib\/(fmt|math|strconv|errors|io|os)\b/) },
    "worker with every package": { KB: kilobytes(/engine\/|stdlib\//) },
  });
}
