import type { Highlight } from "../stepper/CodeListing.tsx";

/** The first that matches wins. Variants are made in the browser, where a real grammar would weigh too much. */
const PATTERNS: readonly (readonly [className: string, pattern: RegExp])[] = [
  ["go-comment", /\/\/.*|\/\*[^]*?\*\//],
  ["go-string", /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`/],
  ["go-number", /\b0[xX](?:[pP][+-]|[\w.])*|(?:\b|\.)\d(?:[eE][+-]|[\w.])*/],
  [
    "go-keyword",
    /\b(?:break|case|const|continue|default|defer|else|fallthrough|false|for|func|goto|if|import|interface|iota|map|nil|package|range|return|struct|switch|true|type|var)\b/,
  ],
  ["go-type", /\b(?:any|bool|byte|complex(?:64|128)|error|float(?:32|64)|rune|string|u?int(?:8|16|32|64|ptr)?)\b/],
  ["go-function", /\b\w+(?=\()/],
];
const TOKEN = new RegExp(PATTERNS.map(([, { source }]) => `(${source})`).join("|"), "g");

export function colourGo(source: string): Highlight[] {
  return Array.from(source.matchAll(TOKEN), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    className: PATTERNS[match.slice(1).findIndex(Boolean)][0],
  }));
}
