import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { BitField } from "../../core/index.ts";
import "./tones.css";
import "./BitRow.css";

interface Props {
  /** Most significant first. */
  readonly bits: string;
  readonly fields: readonly BitField[];
  readonly label: string;
  readonly onFlip: (index: number) => void;
  readonly isMarked?: (index: number) => boolean;
}

const BYTE = 8;

/** Bits that can be flipped. The row is one tab stop: arrow keys move along it, and Space or Enter flips. */
export function BitRow({ bits, fields, label, onFlip, isMarked }: Props): JSX.Element {
  const row = useRef<HTMLDivElement>(null);
  const [focused, setFocused] = useState(0);
  const last = bits.length - 1;
  const current = Math.min(focused, last);
  const fieldOfBit = fields.flatMap((field) => Array<BitField>(field.length).fill(field));

  function moveFocus(event: KeyboardEvent): void {
    const destinations: Partial<Record<string, number>> = {
      ArrowLeft: current - 1,
      ArrowRight: current + 1,
      ArrowUp: current - BYTE,
      ArrowDown: current + BYTE,
      Home: 0,
      End: last,
    };
    const destination = destinations[event.key];
    if (destination === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = Math.max(0, Math.min(destination, last));
    setFocused(index);
    row.current?.querySelectorAll("button")[index].focus();
  }

  const bitButton = (index: number): JSX.Element => (
    <button
      type="button"
      class={`bit ${fieldOfBit[index].tone}${isMarked?.(index) ? " marked" : ""}`}
      tabIndex={index === current ? 0 : -1}
      aria-label={`Bit ${last - index}, ${fieldOfBit[index].name}`}
      aria-pressed={bits[index] === "1"}
      onFocus={() => setFocused(index)}
      onClick={() => onFlip(index)}
    >
      {bits[index]}
    </button>
  );
  return (
    <div class="bit-row" style={{ "--columns": bits.length }}>
      <div ref={row} role="toolbar" aria-label={label} onKeyDown={moveFocus}>
        {Array.from({ length: Math.ceil(bits.length / BYTE) }, (_, byte) => (
          <span class="bit-byte">
            {Array.from(bits.slice(byte * BYTE, (byte + 1) * BYTE), (_, offset) => bitButton(byte * BYTE + offset))}
          </span>
        ))}
      </div>
    </div>
  );
}
