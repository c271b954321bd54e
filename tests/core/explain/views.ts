import { explainTrace, type Picture, type StepView, type Target, traceProgram } from "../../../src/core/index.ts";

export async function viewsOf(source: string, target: Target = "amd64") {
  return explainTrace(await traceProgram(source, { target })).window.views;
}

/** The first step about this piece of code. */
export async function viewOf(source: string, subject: string, target?: Target) {
  const views = await viewsOf(source, target);
  const view = views.find((each) => each.subject === subject);
  if (!view) throw new Error(`no step is about ${subject}, only: ${views.map((each) => each.subject).join("; ")}`);
  return view;
}

export function pictureOf<Kind extends Picture["kind"]>(view: StepView, kind: Kind) {
  const picture = view.pictures.find((each): each is Picture & { kind: Kind } => each.kind === kind);
  if (!picture) throw new Error(`"${view.subject} ${view.verdict}" has no ${kind} picture`);
  return picture;
}

/** The lined-up rows by label, with "|" at the cut. Given a tone, only the digits that have it. */
export function rowsOf(view: StepView, tone?: string): Record<string, string> {
  const { rows, cut } = pictureOf(view, "columns");
  return Object.fromEntries(
    rows.map(({ label, runs }) => {
      const text = runs.map((run) => (tone === undefined || run.tone === tone ? run.text : "")).join("");
      return [label, cut && tone === undefined ? `${text.slice(0, cut.column)}|${text.slice(cut.column)}` : text];
    }),
  );
}
