import type { ComponentChildren, JSX, TargetedKeyboardEvent } from "preact";
import type { PrintedNumber, Selection, Step } from "../../core/index.ts";
import { StatePane } from "../stepper/StatePane.tsx";
import type { Session } from "../stepper/use-session.ts";
import "./SelectableState.css";

interface Props {
  readonly session: Session;
  readonly printedNumbers: readonly PrintedNumber[];
  readonly selection: Selection | undefined;
  readonly onSelect: (selection: Selection) => void;
}

/** A named type hides what it is made of, so a number is known by its text. */
const NUMERIC = /^(?!0x)[-+]?(?:\d|Inf$|NaN$)/;
const MOVES: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** The output may hold thousands of numbers, so Tab stops at one and the arrow keys reach the rest. */
function moveBetweenNumbers(event: TargetedKeyboardEvent<HTMLButtonElement>): void {
  const move = MOVES[event.key];
  if (move === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const numbers = [...(event.currentTarget.closest("pre")?.querySelectorAll("button") ?? [])];
  numbers[numbers.indexOf(event.currentTarget) + move]?.focus();
}

/** The variables and the output, with each number a button. */
export function SelectableState({ session, printedNumbers, selection, onSelect }: Props): JSX.Element {
  const { view, isCurrent } = session;

  function drawOutput(text: string, offset: number): ComponentChildren {
    const within = printedNumbers.filter(({ range }) => range.start >= offset && range.end <= offset + text.length);
    const ends = [0, ...within.map(({ range }) => range.end - offset)];
    const pieces = within.flatMap(({ range: { start, end }, isOff }, at) => [
      text.slice(ends[at], start - offset),
      <button
        key={start}
        type="button"
        class={isOff ? "selectable-number off" : "selectable-number"}
        title={isOff ? "Exact arithmetic would print something else" : undefined}
        tabIndex={at === 0 ? 0 : -1}
        aria-pressed={selection?.kind === "printed" && selection.offset === start}
        onClick={() => onSelect({ kind: "printed", offset: start })}
        onKeyDown={moveBetweenNumbers}
      >
        {text.slice(start - offset, end - offset)}
      </button>,
    ]);
    return [...pieces, text.slice(ends.at(-1))];
  }

  function drawValue({ name, text }: Step["variables"][number]): ComponentChildren {
    if (!view || !isCurrent || !NUMERIC.test(text)) return text;
    return (
      <button
        type="button"
        class="selectable-number"
        aria-label={`${name} ${text}`}
        aria-pressed={selection?.kind === "variable" && selection.name === name && selection.step === view.index}
        onClick={() => onSelect({ kind: "variable", name, step: view.index })}
      >
        {text}
      </button>
    );
  }

  return <StatePane session={session} showsLaterOutput drawOutput={drawOutput} drawValue={drawValue} />;
}
