import type { ComponentChildren, JSX } from "preact";
import "./classroom.css";

interface Props {
  readonly children: ComponentChildren;
  readonly onRetry?: () => void;
}

export function Notice({ children, onRetry }: Props): JSX.Element {
  return (
    <p class="class-notice" role="alert">
      {children}
      {onRetry && (
        <button type="button" class="link-button" onClick={onRetry}>
          Try again
        </button>
      )}
    </p>
  );
}
