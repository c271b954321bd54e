import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { flipBit, readBits, type StoredValue } from "../../core/index.ts";
import { BitRow } from "./BitRow.tsx";
import { withSuperscripts } from "./superscripts.tsx";
import "./StoredBits.css";

interface Props extends StoredValue {
  readonly label: string;
}

/** A value's bits with their fields. Flipping one shows the value that it would make, and changes nothing else. */
export function StoredBits({ bits, layout, roundedBits = 0, label }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const [flips, setFlips] = useState({ of: bits, bits });
  const shown = flips.of === bits ? flips.bits : bits;
  const isFlipped = shown !== bits;
  const { value, hexadecimal, fields } = readBits(shown, layout);

  function restore(): void {
    setFlips({ of: bits, bits });
    // The button is about to go, and would take the focus with it.
    root.current?.querySelector<HTMLElement>(".bit[tabindex='0']")?.focus();
  }

  return (
    <div class="stored-bits" ref={root} style={{ "--columns": bits.length }}>
      <BitRow
        bits={shown}
        fields={fields}
        label={label}
        isMarked={(index) => (isFlipped ? shown[index] !== bits[index] : index >= bits.length - roundedBits)}
        onFlip={(index) => setFlips({ of: bits, bits: flipBit(shown, index) })}
      />
      <span class="visually-hidden" aria-live="polite">
        {isFlipped && `The bits now read as ${value}`}
      </span>
      <div class="stored-legend">
        {fields.map(({ tone, name, meaning }) => (
          <span class={`stored-field ${tone}`}>
            {name} {withSuperscripts(meaning)}
          </span>
        ))}
        <span class="stored-reading">
          <code class="stored-hexadecimal">{hexadecimal}</code>
          <code class={isFlipped ? "stored-value flipped" : "stored-value"}>= {value}</code>
          {isFlipped && (
            <button type="button" class="link-button" onClick={restore}>
              Undo flips
            </button>
          )}
        </span>
      </div>
    </div>
  );
}
