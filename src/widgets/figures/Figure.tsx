import type { ComponentChildren, JSX } from "preact";
import "./Figure.css";

interface FigureProps {
  readonly label: string;
  readonly controls: ComponentChildren;
  /** Says what the current state shows, and is announced when it changes. */
  readonly caption: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Figure({ label, controls, caption, children }: FigureProps): JSX.Element {
  return (
    <figure class="figure" aria-label={label}>
      <div class="figure-controls needs-script">{controls}</div>
      <div class="figure-body">{children}</div>
      <figcaption aria-live="polite" aria-atomic="true">
        {caption}
      </figcaption>
    </figure>
  );
}
