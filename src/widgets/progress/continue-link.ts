import { type Stop, wayOn } from "../../learning/progress/way-on.ts";
import { browserShelf, watchShelf } from "./browser-shelf.ts";

export interface LinkedLesson extends Stop {
  readonly title: string;
  readonly href: string;
}

export const WAYS_ON = {
  start: "Start with the first lesson",
  continue: "Continue where you left off",
  next: "Continue with the next lesson",
  finished: "You have solved every exercise",
} as const;

/** Keeps a ContinueLink pointing at the way on. */
export function keepPointing(link: HTMLAnchorElement): void {
  const lessons = JSON.parse(link.dataset.continue ?? "[]") as LinkedLesson[];
  const [reason, destination] = link.children;
  watchShelf(() => {
    const way = wayOn(browserShelf, lessons);
    const { title, href } = way.kind === "finished" ? { title: "Practise", href: link.dataset.practice } : way.lesson;
    reason.textContent = WAYS_ON[way.kind];
    destination.textContent = title;
    link.href = `${href}${way.kind === "continue" && way.anchor ? `#${way.anchor}` : ""}`;
  });
}
