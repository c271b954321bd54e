import type { ComponentChildren, JSX } from "preact";
import type { ModelStatus } from "./use-computed.ts";
import "./Figure.css";

interface FigureProps {
  readonly label: string;
  readonly controls: ComponentChildren;
  /** Says what the current state shows, and is announced when it changes. */
  readonly caption: ComponentChildren;
  /** From `useModel` or `useComputed`. */
  readonly status?: ModelStatus;
  readonly children: ComponentChildren;
}

export function Figure({ label, controls, caption, status, children }: FigureProps): JSX.Element {
  return (
    <figure class="figure" aria-label={label}>
      <div class="figure-controls needs-script">{controls}</div>
      <div class="figure-body" data-status={status?.kind} aria-busy={status?.kind === "busy"}>
        {children}
      </div>
      {status && (
        <div class="figure-status" role="status" data-status={status.kind}>
          {status.kind === "busy" && <span aria-hidden="true">Running Go…</span>}
          {status.kind === "failed" && (
            <>
              {status.message}{" "}
              <button type="button" class="link-button" onClick={status.retry}>
                Try again
              </button>
            </>
          )}
        </div>
      )}
      <figcaption aria-live="polite" aria-atomic="true">
        {caption}
      </figcaption>
    </figure>
  );
}
