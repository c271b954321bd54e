import type { ComponentChildren, JSX } from "preact";
import { withSuperscripts } from "../bits/superscripts.tsx";
import "./Prose.css";

/** An asterisk with a space inside it, or between two letters or digits, is a multiplication. */
const MARKUP = /(`[^`]+`|\B\*\*(?!\s)(?:`[^`]+`|[^*`])+(?<!\s)\*\*\B|\B\*(?!\s)(?:`[^`]+`|[^*`])+(?<!\s)\*\B)/;

function inline(text: string): ComponentChildren[] {
  return text.split(MARKUP).map((part, index) => {
    if (index % 2 === 0) return withSuperscripts(part);
    if (part.startsWith("`")) return <code>{part.slice(1, -1)}</code>;
    return part.startsWith("**") ? <strong>{inline(part.slice(2, -2))}</strong> : <em>{inline(part.slice(1, -1))}</em>;
  });
}

/** A question's prose, within a line. */
export function Phrase({ text }: { readonly text: string }): JSX.Element {
  return <span class="question-prose">{inline(text)}</span>;
}

/** A question's prose, as paragraphs. */
export function Prose({ text }: { readonly text: string }): JSX.Element {
  return (
    <>{text.split(/\n\s*\n/).map((paragraph) => paragraph && <p class="question-prose">{inline(paragraph)}</p>)}</>
  );
}
