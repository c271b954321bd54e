import { createShelf, type Shelf, type StorageFault } from "../../learning/progress/shelf.ts";

const CHANGED = "off-by-a-bit:progress";
/** Sent to the window when the reader resets their progress on this page. */
export const RESET_EVENT = "off-by-a-bit:reset";

export const browserShelf: Shelf = createShelf(
  () => localStorage,
  () => dispatchEvent(new Event(CHANGED)),
);

export const FAULTS: Record<StorageFault, string> = {
  blocked: "Nothing is being saved, because this browser blocks storage. The exercises still work.",
  full: "Nothing is being saved, because this browser’s storage is full. The exercises still work.",
};

/** Calls `watcher` now, and whenever this page or another may have changed progress. Returns the way to stop. */
export function watchShelf(watcher: () => void): () => void {
  // A page that the Back button revives has missed the storage events since it was left.
  const events = [CHANGED, "storage", "pageshow"];
  for (const event of events) addEventListener(event, watcher);
  watcher();
  return () => events.forEach((event) => removeEventListener(event, watcher));
}
