import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Command, commandOf } from "./keys.ts";
import "./NotesWindow.css";

interface Shown {
  readonly place: string;
  readonly heading: string;
  readonly notesHtml: string;
  readonly nextHeading: string | undefined;
}

/** The slides' window may go on to another lesson, so it is looked at afresh rather than listened to. */
const LOOKING_MILLISECONDS = 150;
/** Not ↑ and ↓, which scroll the notes. */
const PASSED_ON: readonly Command[] = ["forward", "back", "first", "last", "join", "blank"];

function slidesPage(): Document | undefined {
  try {
    return (window.opener as Window | null)?.document;
  } catch {
    // It has gone to another site.
    return undefined;
  }
}

function look(): Shown | undefined {
  const slides = [...(slidesPage()?.querySelectorAll(".slide") ?? [])];
  const index = slides.findIndex((slide) => slide.hasAttribute("data-current"));
  if (index < 0) return undefined;
  const headingOf = (at: number): string | undefined => slides.at(at)?.querySelector(".slide-heading")?.textContent;
  return {
    place: `Slide ${index + 1} of ${slides.length}`,
    heading: headingOf(index) ?? "",
    notesHtml: slides[index].querySelector(".slide-notes")?.innerHTML ?? "",
    nextHeading: headingOf(index + 1),
  };
}

function press(key: string): void {
  slidesPage()?.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
}

/** A clicker's keys go to whichever window has the focus. */
function passOn(event: KeyboardEvent): void {
  const command = commandOf(event);
  if (!command || !PASSED_ON.includes(command)) return;
  event.preventDefault();
  press(event.key);
}

/** The notes of the slide on show in the window that opened this one. `children` stand in when there is none. */
export function NotesWindow({ children }: { readonly children: ComponentChildren }): JSX.Element {
  const [shown, setShown] = useState<Shown>();
  useEffect(() => {
    setShown(look());
    const timer = setInterval(() => setShown(look()), LOOKING_MILLISECONDS);
    addEventListener("keydown", passOn);
    return () => {
      clearInterval(timer);
      removeEventListener("keydown", passOn);
    };
  }, []);
  useEffect(() => scrollTo(0, 0), [shown?.place]);

  if (!shown) return <main class="notes-window">{children}</main>;
  return (
    <main class="notes-window">
      <div class="notes-window-bar">
        <span>{shown.place}</span>
        <button type="button" class="button" onClick={() => press("PageUp")}>
          Go back
        </button>
        <button type="button" class="button primary" onClick={() => press("PageDown")}>
          Go on
        </button>
      </div>
      <h1>{shown.heading}</h1>
      <div dangerouslySetInnerHTML={{ __html: shown.notesHtml }} />
      <footer>
        {shown.nextHeading && <p>Next: {shown.nextHeading}</p>}
        <p>Keep this window on your own screen. Arrow keys and a clicker work here too.</p>
      </footer>
    </main>
  );
}
