import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import "./Dialog.css";

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  /** Buttons beside "Close". */
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** Modal for as long as it is drawn. */
export function Dialog({ title, onClose, actions, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => dialog.current?.scrollTo(0, 0), [title]);
  return (
    <dialog class="class-dialog" ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <div class="class-dialog-heading class-row">
        <h2 id={titleId} aria-live="polite">
          {title}
        </h2>
        {actions}
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      <div class="class-stack">{children}</div>
    </dialog>
  );
}
