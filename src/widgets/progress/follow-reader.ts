import { placeSlot } from "../../learning/progress/place.ts";
import { browserShelf, FAULTS, watchShelf } from "./browser-shelf.ts";

/** Saves the reader's place as they go through a lesson, and has `note` own up if nothing can be saved. */
export function followReader(slug: string, note: HTMLElement): void {
  const savePlace = (anchor: string): void => browserShelf.write(placeSlot, { slug, anchor, at: Date.now() });
  const observer = new IntersectionObserver(
    (entries) => {
      const reached = entries.find(({ isIntersecting }) => isIntersecting)?.target;
      if (reached) savePlace(reached.matches("h1") ? "" : reached.id);
    },
    { rootMargin: "0px 0px -55%" },
  );
  for (const mark of document.querySelectorAll("main :is(h1, h2[id], [data-exercise])")) observer.observe(mark);
  for (const exercise of document.querySelectorAll("[data-exercise]")) {
    exercise.addEventListener("focusin", () => savePlace(exercise.id));
  }

  const promise = note.textContent;
  watchShelf(() => {
    const fault = browserShelf.fault();
    note.textContent = fault ? FAULTS[fault] : promise;
  });
}
