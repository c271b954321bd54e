import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { sitePath } from "../../site-path.ts";
import { Dialog } from "../classroom/Dialog.tsx";
import { Invitation } from "./Invitation.tsx";
import { BINDINGS, type Command, commandOf, isFromClicker, leavesField } from "./keys.ts";
import { Overview } from "./Overview.tsx";
import { useSlides } from "./use-slides.ts";
import "./Deck.css";

interface Props {
  readonly lessonPath: string;
  /** More controls for the bar. */
  readonly children?: ComponentChildren;
}

type Panel = "overview" | "join" | "keys" | "blank" | "notes";

function toggleFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else if (document.fullscreenEnabled) void document.documentElement.requestFullscreen();
}

/** False if the browser blocks it. */
function openNotesWindow(): boolean {
  return open(sitePath("/teach/notes/"), "off-by-a-bit-notes", "popup,width=560,height=640") !== null;
}

/** The keys, the bar and the dialogs of a page of slides. */
export function Deck({ lessonPath, children }: Props): JSX.Element {
  const slides = useSlides();
  const [panel, setPanel] = useState<Panel>();
  const close = (): void => setPanel(undefined);
  const { all, index } = slides;

  const commands: Record<Command, () => void> = {
    forward: () => slides.advance(1),
    back: () => slides.advance(-1),
    "next slide": () => slides.turn(1),
    "previous slide": () => slides.turn(-1),
    first: () => slides.goTo(0),
    last: () => slides.goTo(Infinity),
    notes: () => openNotesWindow() || setPanel("notes"),
    "shared notes": () => document.body.toggleAttribute("data-shows-notes"),
    "full screen": toggleFullScreen,
    overview: () => setPanel("overview"),
    join: () => setPanel("join"),
    blank: () => setPanel("blank"),
    keys: () => setPanel("keys"),
  };

  function onKey(event: KeyboardEvent): void {
    const isOwnKey = BINDINGS.some(({ command, keys }) => command === panel && keys.includes(event.key.toLowerCase()));
    if (panel === "blank" || (panel && (isOwnKey || isFromClicker(event)))) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      document.querySelector<HTMLDialogElement>("dialog[open]")?.close();
      return close();
    }
    if (leavesField(event)) return slides.focus();
    const command = commandOf(event);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    commands[command]();
  }
  const latest = useRef(onKey);
  latest.current = onKey;
  // Widgets have first call on every key but a clicker's.
  useLayoutEffect(() => {
    addEventListener("keydown", (event) => isFromClicker(event) && latest.current(event), { capture: true });
    addEventListener("keydown", (event) => isFromClicker(event) || latest.current(event));
  }, []);

  function button(command: Command, label: ComponentChildren, more?: JSX.ButtonHTMLAttributes): JSX.Element {
    const title = BINDINGS.find((binding) => binding.command === command)?.shown;
    function onClick({ detail }: MouseEvent): void {
      // After a click with the mouse, Space should still turn the slide.
      if (detail > 0) slides.focus();
      commands[command]();
    }
    return (
      <button type="button" title={`Key: ${title}`} onClick={onClick} {...more}>
        {label}
      </button>
    );
  }

  return (
    <>
      <nav class="deck-bar needs-script" aria-label="Slides" style={{ "--progress": index / (all.length - 1) }}>
        <div>
          {button("back", "←", { "aria-label": "Go back" })}
          <span class="deck-place">{all.length > 0 && `${index + 1} / ${all.length}`}</span>
          {button("forward", "→", { "aria-label": "Go on" })}
          {button("overview", "Overview")}
          {button("join", "QR code")}
        </div>
        <div>
          {button("notes", "Notes")}
          {button("full screen", "Full screen", { hidden: all.length > 0 && !document.fullscreenEnabled })}
          {button("keys", "Keys")}
          {children}
          <a href={lessonPath}>Exit</a>
        </div>
      </nav>
      {panel === "blank" && <div class="deck-blank" onClick={close} />}
      {panel === "overview" && <Overview slides={slides} onClose={close} />}
      {panel === "join" && <Invitation slide={all[index]} lessonPath={lessonPath} onClose={close} />}
      {panel === "notes" && (
        <Dialog title="The notes could not open" onClose={close}>
          <p>
            They need a window of their own, so allow pop-ups for this site. Or close this and press S, which shows them
            here, where the class sees them too.
          </p>
        </Dialog>
      )}
      {panel === "keys" && (
        <Dialog title="Keys" onClose={close}>
          <dl class="deck-keys">
            {BINDINGS.map(({ shown, does }) => (
              <>
                <dt>{shown}</dt>
                <dd>{does}</dd>
              </>
            ))}
            <dt>Escape</dt>
            <dd>Leave a field or the editor, which otherwise keep every key</dd>
          </dl>
        </Dialog>
      )}
    </>
  );
}
