import type { JSX } from "preact";
import type { ExplorerState, Link } from "../../core/index.ts";
import { fetchCatalogue } from "../../learning/exercises/catalogue.ts";
import { sitePath } from "../../site-path.ts";
import { colourGo } from "../exercises/colour-go.ts";
import type { Shared } from "../playground/share-link.ts";
import { type Subject, type Variant, writeEmbedLink } from "./embed-link.ts";

export interface Embedded {
  readonly widget: JSX.Element;
  /** The same thing on the site. */
  readonly back: { readonly href: string; readonly label: string };
}

async function loadStepper(shared: Shared): Promise<Embedded> {
  const { Stepper } = await import("../stepper/Stepper.tsx");
  const { source, input, target } = shared.program;
  const widget = (
    <>
      <Stepper source={source} input={input} target={target} start={shared.step} highlights={colourGo(source)} />
      {input && (
        <details class="embed-input">
          <summary>Standard input</summary>
          <pre>{input}</pre>
        </details>
      )}
    </>
  );
  const href = sitePath("/playground/") + (await writeEmbedLink(shared));
  return { widget, back: { href, label: "Open in the Off by a Bit playground" } };
}

async function loadExplorer(state: ExplorerState): Promise<Embedded> {
  const { Explorer } = await import("../explorer/Explorer.tsx");
  const href = sitePath("/bits/") + (await writeEmbedLink(state));
  return { widget: <Explorer text="0.1" format="float64" />, back: { href, label: "Open in Off by a Bit" } };
}

async function loadExercise({ exercise: id, seed }: Variant): Promise<Link<Embedded>> {
  const [catalogue, { Exercise }, { makeVariant }] = await Promise.all([
    fetchCatalogue(sitePath("/")),
    import("../exercises/Exercise.tsx"),
    import("../exercises/make-variant.ts"),
  ]);
  const lesson = catalogue
    .flatMap(({ lessons }) => lessons)
    .find((each) => each.exercises.some((one) => one.id === id));
  if (!lesson) {
    return { kind: "unreadable", message: "This link is cut off, or names an exercise that the site does not have." };
  }
  const { slug, title } = lesson;
  const widget = (
    <>
      <h2 class="visually-hidden">{title}</h2>
      <Exercise prepared={JSON.stringify(await makeVariant(slug, id, seed))} slug={slug} saves={false} />
    </>
  );
  const back = { href: sitePath(`/lessons/${slug}/`), label: `From Off by a Bit: ${title}` };
  return { kind: "state", state: { widget, back } };
}

/** Fetches only the widget that the subject needs. */
export async function loadEmbedded(subject: Subject): Promise<Link<Embedded>> {
  if ("exercise" in subject) return loadExercise(subject);
  return { kind: "state", state: await ("program" in subject ? loadStepper(subject) : loadExplorer(subject)) };
}
