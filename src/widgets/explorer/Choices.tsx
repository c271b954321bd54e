import type { JSX } from "preact";
import type { Choice, Entry } from "../../core/index.ts";
import "./Choices.css";

interface Props {
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly onChoose: (entry: Entry) => void;
}

/** A line of shortcuts to other entries. */
export function Choices({ label, choices, onChoose }: Props): JSX.Element {
  return (
    <div class="choices needs-script" role="group" aria-label={label}>
      <span aria-hidden="true">{label}</span>
      {choices.map((choice) => (
        <button type="button" onClick={() => onChoose(choice)}>
          {choice.label}
        </button>
      ))}
    </div>
  );
}
