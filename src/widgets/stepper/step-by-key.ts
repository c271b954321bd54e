import type { Session } from "./use-session.ts";

/** Steps by key from anywhere in the widget, except where the key already has a job. */
export function stepByKey({ index, nextLoss, goTo }: Session, event: KeyboardEvent): void {
  const isTaken =
    event.target instanceof Element &&
    event.target.closest(".editor, select, textarea, input:not([type=range])") !== null;
  if (isTaken || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  const destinations: Partial<Record<string, number>> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: Infinity,
    l: nextLoss,
    L: nextLoss,
  };
  const destination = destinations[event.key];
  if (destination === undefined) return;
  event.preventDefault();
  goTo(destination);
}
