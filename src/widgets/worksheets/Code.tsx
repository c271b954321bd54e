import type { JSX } from "preact";
import "./Code.css";

function linesOf(text: string): string[] {
  return text.trimEnd().split("\n");
}

export function lineCount(text: string): number {
  return linesOf(text).length;
}

/** Uncoloured, since colours print as greys that are harder to read. */
export function Code({ source }: { readonly source: string }): JSX.Element {
  return <pre class="sheet-code">{source.trimEnd()}</pre>;
}

export function NumberedCode({ source, circled }: { readonly source: string; readonly circled?: string }): JSX.Element {
  return (
    <div>
      {linesOf(source).map((line, at) => (
        <div class="sheet-line">
          <span class="sheet-ring" data-circled={String(at + 1) === circled}>
            {at + 1}
          </span>
          <pre class="sheet-code">{line}</pre>
        </div>
      ))}
    </div>
  );
}
