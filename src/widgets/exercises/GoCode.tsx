import type { JSX } from "preact";
import { colourGo } from "./colour-go.ts";

export function ColouredGo({ source }: { readonly source: string }): JSX.Element {
  const highlights = colourGo(source);
  return (
    <code>
      {highlights.map(({ start, end, className }, index) => [
        source.slice(highlights[index - 1]?.end ?? 0, start),
        <span class={className}>{source.slice(start, end)}</span>,
      ])}
      {source.slice(highlights.at(-1)?.end ?? 0)}
    </code>
  );
}

export function GoCode({ source }: { readonly source: string }): JSX.Element {
  return (
    <pre class="question-code">
      <ColouredGo source={source.trimEnd()} />
    </pre>
  );
}
