import { runProgram, type Target } from "../../core/index.ts";
import { type Model, refusalIn } from "../../widgets/figures/parts/model.ts";
import { ContentError } from "./content-error.ts";

interface ModelOptions {
  /** For a lesson with several models. Its name starts with "figure". */
  readonly file?: string;
  readonly targets?: readonly Target[];
}

const files = import.meta.glob<string>("/content/lessons/**/figure*.{go,stdin}", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Runs a lesson's model on its first settings, so that the page holds the first picture. */
export async function figureModel(slug: string, options: ModelOptions = {}): Promise<Model> {
  const { file = "figure.go", targets = ["amd64"] } = options;
  const path = Object.keys(files).find((each) => each.endsWith(`/${slug}/${file}`));
  if (path === undefined) throw new ContentError(`${slug}/${file}`, "the file does not exist");
  const source = files[path];
  const input: string | undefined = files[path.replace(/\.go$/, ".stdin")];
  if (input === undefined)
    throw new ContentError(path.slice(1), "a .stdin file beside it must hold its first settings");

  const runs = await Promise.all(
    targets.map(async (target) => ({ target, result: await runProgram(source, { target, input }) })),
  );
  const refusal = refusalIn(runs);
  if (refusal !== undefined) throw new ContentError(path.slice(1), `on its first settings it fails with\n${refusal}`);
  return { source, targets, input, outputs: runs.map(({ result }) => result.stdout) };
}
