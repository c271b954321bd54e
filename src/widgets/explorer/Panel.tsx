import type { ComponentChildren, JSX } from "preact";
import { withSuperscripts } from "../bits/superscripts.tsx";
import "./Panel.css";

interface Props {
  readonly heading: string;
  readonly caption?: string;
  readonly children: ComponentChildren;
}

export function Panel({ heading, caption, children }: Props): JSX.Element {
  return (
    <section class="panel" aria-label={heading}>
      <h2>{heading}</h2>
      {caption && <p class="panel-caption">{withSuperscripts(caption)}</p>}
      {children}
    </section>
  );
}
