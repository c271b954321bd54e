export type Command =
  | "forward"
  | "back"
  | "next slide"
  | "previous slide"
  | "first"
  | "last"
  | "overview"
  | "notes"
  | "shared notes"
  | "join"
  | "full screen"
  | "blank"
  | "keys";

interface Binding {
  readonly command: Command;
  /** As `KeyboardEvent.key` gives them, with letters in lower case. */
  readonly keys: readonly string[];
  readonly shown: string;
  readonly does: string;
}

export const BINDINGS: readonly Binding[] = [
  {
    command: "forward",
    keys: ["ArrowRight", "PageDown", " "],
    shown: "→, Page Down, Space",
    does: "Next step, answer or slide",
  },
  { command: "back", keys: ["ArrowLeft", "PageUp"], shown: "←, Page Up", does: "Back" },
  { command: "next slide", keys: ["ArrowDown"], shown: "↓", does: "Next slide, revealing nothing" },
  { command: "previous slide", keys: ["ArrowUp"], shown: "↑", does: "Previous slide" },
  { command: "first", keys: ["Home"], shown: "Home", does: "First slide" },
  { command: "last", keys: ["End"], shown: "End", does: "Last slide" },
  { command: "overview", keys: ["o"], shown: "O", does: "Overview, to jump to a slide" },
  { command: "join", keys: ["q"], shown: "Q", does: "QR code and link for students" },
  { command: "notes", keys: ["n"], shown: "N", does: "Notes, in a window for your own screen" },
  { command: "shared notes", keys: ["s"], shown: "S", does: "Show the notes on this screen" },
  { command: "full screen", keys: ["f"], shown: "F", does: "Full screen" },
  { command: "blank", keys: ["b", "."], shown: "B or a full stop", does: "Blank the screen" },
  { command: "keys", keys: ["?"], shown: "?", does: "These keys" },
];

const TEXT_FIELD = ".cm-editor, textarea, input:not([type=range], [type=radio], [type=checkbox])";

function isIn(event: KeyboardEvent, selector: string): boolean {
  return event.target instanceof Element && event.target.closest(selector) !== null;
}

export function leavesField(event: KeyboardEvent): boolean {
  return event.key === "Escape" && isIn(event, ".slide") && isIn(event, `${TEXT_FIELD}, input, select`);
}

/** A clicker sends the page keys, and must go on working after the teacher has touched a slider or a menu. */
export function isFromClicker({ key }: KeyboardEvent): boolean {
  return key === "PageDown" || key === "PageUp";
}

/** Undefined if the key has no job here, or has one where the focus is. */
export function commandOf(event: KeyboardEvent): Command | undefined {
  const { key, altKey, ctrlKey, metaKey, defaultPrevented } = event;
  if (altKey || ctrlKey || metaKey || defaultPrevented || isIn(event, `dialog, ${TEXT_FIELD}`)) return undefined;
  if (!isFromClicker(event) && isIn(event, key.length > 1 ? "input, select" : "select")) return undefined;
  if (key === " " && isIn(event, "button, summary, input")) return undefined;
  if (/^Arrow(?:Up|Down)$/.test(key) && isIn(event, ".slide-notes, .slide-stage:focus")) return undefined;
  const name = key.length === 1 ? key.toLowerCase() : key;
  return BINDINGS.find(({ keys }) => keys.includes(name))?.command;
}
