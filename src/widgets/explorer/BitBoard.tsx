import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Entry, entryOfBits, flipBit, type Inspection } from "../../core/index.ts";
import { BitRow } from "../bits/BitRow.tsx";
import { withSuperscripts } from "../bits/superscripts.tsx";
import "./field-tones.css";
import "./BitBoard.css";

interface Props {
  readonly view: Inspection;
  readonly onChoose: (entry: Entry) => void;
}

/** The bits, large enough to work on, with a word on the one that is pointed at. */
export function BitBoard({ view: { bits, format, anatomy, hexadecimal }, onChoose }: Props): JSX.Element {
  const [pointed, setPointed] = useState<number>();
  const role = pointed === undefined ? undefined : anatomy.bitRoles.at(pointed);
  const setBits = (changed: string): void => onChoose(entryOfBits(changed, format));
  return (
    <div class="bit-board" data-width={bits.length}>
      <BitRow
        bits={bits}
        fields={anatomy.fields}
        label={`Bits of the ${format}`}
        onFlip={(index) => setBits(flipBit(bits, index))}
        onPaint={setBits}
        onPoint={setPointed}
      />
      <div class="board-footer">
        <code>{hexadecimal}</code>
        <span class="needs-script">
          {role ? withSuperscripts(role) : "Select a bit to flip it, or drag across several."}
        </span>
      </div>
    </div>
  );
}
