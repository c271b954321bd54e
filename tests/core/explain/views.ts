import { expect } from "vitest";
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

export function expectDrawable(view: StepView) {
  const context = `${view.subject} ${view.verdict}`;
  expect(JSON.parse(JSON.stringify(view)), context).toEqual(view);
  expect(view.sentence, context).toMatch(/[.…]$/);
  expect(`${view.verdict} ${view.sentence}`).not.toMatch(/undefined|Infinity|\[object/);
  for (const picture of view.pictures) {
    if (picture.kind === "columns") {
      const widths = new Set(picture.rows.map(({ runs }) => runs.map(({ text }) => text).join("").length));
      expect(widths.size, context).toBe(1);
      expect([...widths][0], context).toBeLessThanOrEqual(76);
      expect(picture.cut?.column ?? 0, context).toBeGreaterThanOrEqual(0);
      expect(picture.cut?.column ?? 0, context).toBeLessThanOrEqual([...widths][0]);
    }
    if (picture.kind === "line")
      expect(
        picture.marks.every(({ at }) => at >= 0 && at <= 1),
        context,
      ).toBe(true);
    if (picture.kind === "stored") expect(picture.bits, context).toHaveLength(picture.layout.bits);
  }
}
