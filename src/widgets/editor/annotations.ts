import { type Range, StateEffect, type StateEffectType, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Diagnostic, Span } from "../../core/index.ts";

export interface Annotations {
  /** The expression of the current step. */
  readonly current: Span | undefined;
  readonly problems: readonly Diagnostic[];
}

/** Go's message and its explanation, under the line that they are about. */
class ProblemNote extends WidgetType {
  readonly problem: Diagnostic;

  constructor(problem: Diagnostic) {
    super();
    this.problem = problem;
  }

  override eq({ problem }: ProblemNote): boolean {
    return problem.message === this.problem.message && problem.explanation === this.problem.explanation;
  }

  toDOM(): HTMLElement {
    const note = document.createElement("div");
    note.className = "editor-problem";
    note.appendChild(document.createElement("code")).textContent = this.problem.message;
    if (this.problem.explanation) note.appendChild(document.createElement("p")).textContent = this.problem.explanation;
    return note;
  }
}

function mark({ start, end }: Span, className: string, text: Text): Range<Decoration>[] {
  const to = Math.min(Math.max(end, start + 1), text.length);
  return start < to ? [Decoration.mark({ class: className }).range(start, to)] : [];
}

function decorate({ current, problems }: Annotations, text: Text): DecorationSet {
  const notes = problems.flatMap((problem) => [
    ...mark(problem.span, "code-problem", text),
    Decoration.widget({ widget: new ProblemNote(problem), block: true, side: 1 }).range(
      text.lineAt(Math.min(problem.span.start, text.length)).to,
    ),
  ]);
  return Decoration.set([...(current ? mark(current, "code-current", text) : []), ...notes], true);
}

export const annotate: StateEffectType<Annotations> = StateEffect.define<Annotations>();

/** Annotations follow the text as it is edited, until the next run replaces them. */
export const annotations: StateField<DecorationSet> = StateField.define({
  create: () => Decoration.none,
  update(decorations, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(annotate));
    return effect ? decorate(effect.value as Annotations, newDoc) : decorations.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
