import { createHighlighterCore, type HighlighterCore } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";

/** UTF-16 offsets; `end` is exclusive. The classes are styled in src/styles/code.css. */
export interface HighlightedRange {
  readonly start: number;
  readonly end: number;
  readonly className: string;
}

const PLAIN = "plain";

// Shiki hands back a colour that is not hexadecimal as it is, so this theme's colours are class names.
const SCOPES_BY_CLASS: Record<string, string[]> = {
  "go-keyword": ["keyword", "constant.language"],
  "go-type": ["storage.type", "entity.name.type"],
  "go-number": [
    "constant.numeric",
    "keyword.other.unit",
    "keyword.operator.plus.exponent",
    "keyword.operator.minus.exponent",
  ],
  "go-string": ["string", "constant.other.rune", "string entity.name.import"],
  "go-comment": ["comment"],
  "go-function": ["entity.name.function"],
  [PLAIN]: ["keyword.operator"],
};

let highlighter: Promise<HighlighterCore> | undefined;

function createHighlighter(): Promise<HighlighterCore> {
  const settings = Object.entries(SCOPES_BY_CLASS).map(([foreground, scope]) => ({ scope, settings: { foreground } }));
  return createHighlighterCore({
    langs: [import("shiki/langs/go.mjs")],
    themes: [{ name: "classes", fg: PLAIN, bg: PLAIN, settings }],
    engine: createOnigurumaEngine(import("shiki/wasm")),
  });
}

/** The coloured stretches of the source, in order. Plain text between them is left out. */
export async function highlightGo(source: string): Promise<HighlightedRange[]> {
  highlighter ??= createHighlighter();
  // With a time limit, a busy machine would leave the ends of lines uncoloured.
  const lines = (await highlighter).codeToTokensBase(source, { lang: "go", theme: "classes", tokenizeTimeLimit: 0 });
  return lines
    .flat()
    .map(({ offset, content, color = PLAIN }) => ({ start: offset, end: offset + content.length, className: color }))
    .filter(({ className }) => className !== PLAIN);
}
