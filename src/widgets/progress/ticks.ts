import { readRecord } from "../../learning/progress/records.ts";
import { browserShelf, watchShelf } from "./browser-shelf.ts";

function drawTick(tick: HTMLElement): void {
  const ids = tick.dataset.tick?.split(" ") ?? [];
  const solved = ids.filter((id) => readRecord(browserShelf, id).isSolved).length;
  tick.dataset.state = solved === 0 ? "none" : solved < ids.length ? "some" : "all";
  tick.style.setProperty("--share", String(solved / ids.length));
  tick.ariaLabel = tick.title = `${solved} of ${ids.length} exercises solved`;
}

/** Keeps every ProgressTick on the page up to date. */
export function showTicks(): void {
  watchShelf(() => document.querySelectorAll<HTMLElement>("[data-tick]").forEach(drawTick));
}
