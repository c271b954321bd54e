import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { type BitField, fillBits } from "../../core/index.ts";
import { useBitDrag } from "./use-bit-drag.ts";
import "./tones.css";
import "./BitRow.css";

interface Props {
  /** Most significant first. */
  readonly bits: string;
  readonly fields: readonly BitField[];
  readonly label: string;
  readonly onFlip: (index: number) => void;
  readonly isMarked?: (index: number) => boolean;
  /** Lets the reader set many bits by dragging across them, and type 0 and 1. */
  readonly onPaint?: (bits: string) => void;
  /** Told which bit is under the pointer or has the focus. */
  readonly onPoint?: (index: number | undefined) => void;
}

const BYTE = 8;

/** Bits that can be flipped. The row is one tab stop: arrow keys move along it, and Space or Enter flips. */
export function BitRow({ bits, fields, label, onFlip, isMarked, onPaint, onPoint }: Props): JSX.Element {
  const row = useRef<HTMLDivElement>(null);
  const [focused, setFocused] = useState(0);
  const last = bits.length - 1;
  const current = Math.min(focused, last);
  const fieldOfBit = fields.flatMap((field) => Array<BitField>(field.length).fill(field));
  const drag = useBitDrag(bits, onPaint);

  function answerKey(event: KeyboardEvent): void {
    const isDigit = onPaint !== undefined && /^[01]$/.test(event.key) && !event.ctrlKey;
    const destinations: Partial<Record<string, number>> = {
      ArrowLeft: current - 1,
      ArrowRight: current + 1,
      ArrowUp: current - BYTE,
      ArrowDown: current + BYTE,
      Home: 0,
      End: last,
    };
    const destination = isDigit ? current + 1 : destinations[event.key];
    if (destination === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    if (isDigit) onPaint(fillBits(bits, current, current, event.key));
    const index = Math.max(0, Math.min(destination, last));
    setFocused(index);
    row.current?.querySelectorAll("button")[index].focus();
  }

  const bitButton = (index: number): JSX.Element => (
    <button
      type="button"
      class={`bit ${fieldOfBit[index].tone}${isMarked?.(index) ? " marked" : ""}`}
      tabIndex={index === current ? 0 : -1}
      aria-label={`Bit ${last - index}, ${fieldOfBit[index].name}: ${bits[index]}`}
      aria-pressed={bits[index] === "1"}
      data-index={index}
      onFocus={() => {
        setFocused(index);
        onPoint?.(index);
      }}
      onBlur={() => onPoint?.(undefined)}
      onPointerEnter={() => onPoint?.(index)}
      onPointerDown={(event) => drag.start(event, index)}
      onClick={(event) => drag.hasEndedIn(event) || onFlip(index)}
    >
      {bits[index]}
    </button>
  );
  return (
    <div class={onPaint ? "bit-row paintable" : "bit-row"} style={{ "--columns": bits.length }}>
      <div
        ref={row}
        role="toolbar"
        aria-label={label}
        onKeyDown={answerKey}
        onPointerMove={drag.move}
        onTouchMove={onPaint && drag.claimTouch}
        onPointerLeave={(event) => event.pointerType === "mouse" && onPoint?.(undefined)}
      >
        {Array.from({ length: Math.ceil(bits.length / BYTE) }, (_, byte) => (
          <span class="bit-byte" data-place={last - byte * BYTE}>
            {Array.from(bits.slice(byte * BYTE, (byte + 1) * BYTE), (_, offset) => bitButton(byte * BYTE + offset))}
          </span>
        ))}
      </div>
    </div>
  );
}
