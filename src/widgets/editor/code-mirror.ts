import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { goLanguage } from "@codemirror/lang-go";
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { annotate, type Annotations, annotations } from "./annotations.ts";
import { indentation } from "./indentation.ts";

export interface EditorOptions {
  readonly source: string;
  readonly onChange: (source: string) => void;
  readonly onRun: () => void;
}

export interface EditorHandle {
  readonly setSource: (source: string) => void;
  readonly annotate: (annotations: Annotations) => void;
  /** Lines up the line numbers, whose heights are guesses while the editor is hidden. */
  readonly measure: () => void;
  readonly focus: () => void;
  readonly destroy: () => void;
}

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], class: "go-keyword" },
  { tag: tags.typeName, class: "go-type" },
  { tag: tags.number, class: "go-number" },
  { tag: [tags.string, tags.character], class: "go-string" },
  { tag: tags.comment, class: "go-comment" },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
    ],
    class: "go-function",
  },
]);

/** Tab is left unbound, so that it always moves the focus on. */
export function createState({ source, onChange, onRun }: EditorOptions): EditorState {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return EditorState.create({
    doc: source,
    extensions: [
      keymap.of([{ key: "Mod-Enter", run }, ...defaultKeymap, ...historyKeymap]),
      history(),
      lineNumbers(),
      goLanguage,
      syntaxHighlighting(colours),
      indentUnit.of("\t"),
      indentation,
      indentOnInput(),
      bracketMatching(),
      annotations,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Go code", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
}

export function createEditor(parent: HTMLElement, state: EditorState): EditorHandle {
  const view = new EditorView({ parent, state });

  /** Scrolls the editor alone; CodeMirror's own scrolling would move the page too. */
  function reveal(position: number): void {
    const { top, bottom } = view.lineBlockAt(Math.min(position, view.state.doc.length));
    const { scrollTop, clientHeight } = view.scrollDOM;
    const padding = view.documentPadding.top;
    if (top < scrollTop || bottom + padding > scrollTop + clientHeight)
      view.scrollDOM.scrollTop = top - clientHeight / 3;
  }

  return {
    setSource(text) {
      if (text !== view.state.doc.toString())
        view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
    },
    annotate(next) {
      view.dispatch({ effects: annotate.of(next) });
      if (next.current && !view.hasFocus) reveal(next.current.start);
    },
    measure() {
      view.requestMeasure();
      // Any question about positions makes CodeMirror measure now, and not in the next frame.
      view.lineBlockAtHeight(0);
    },
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
