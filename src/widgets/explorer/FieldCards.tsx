import type { JSX } from "preact";
import type { Anatomy, Entry } from "../../core/index.ts";
import { withSuperscripts } from "../bits/superscripts.tsx";
import "./field-tones.css";
import "./FieldCards.css";

interface Props {
  readonly fields: Anatomy["fields"];
  readonly onChoose: (entry: Entry) => void;
}

/** Each field as a number, with what it contributes, and buttons that count it down and up. */
export function FieldCards({ fields, onChoose }: Props): JSX.Element {
  const stepButton = (sign: string, label: string, entry: Entry | undefined): JSX.Element => (
    <button
      type="button"
      class="button"
      aria-label={label}
      aria-disabled={!entry}
      onClick={() => entry && onChoose(entry)}
    >
      {sign}
    </button>
  );
  return (
    <ul class="field-cards">
      {fields.map(({ tone, name, length, stored, working, less, more }) => (
        <li class={length === 1 ? `${tone} one-bit` : tone}>
          <div>
            <div class="field-name">
              <b>{name}</b> {length > 1 && `${length} bits`}
            </div>
            <code>{stored}</code> <span class="field-working">{withSuperscripts(working)}</span>
          </div>
          {length > 1 && (
            <span class="field-steps needs-script">
              {stepButton("−", `Lower the ${name}`, less)}
              {stepButton("+", `Raise the ${name}`, more)}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}
