import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { bothReadings, flipBit, type IntegerReading, readBits } from "../../../core/index.ts";
import { BitRow } from "../../bits/BitRow.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Presets } from "../parts/Presets.tsx";
import { withMinus } from "./with-minus.ts";
import "./PlaceValues.css";

const PRESETS = [
  { label: "Clear", value: "00000000" },
  { label: "5", value: "00000101" },
  { label: "−5", value: "11111011" },
  { label: "127", value: "01111111" },
];

interface ReadingProps {
  readonly bits: string;
  readonly reading: IntegerReading;
}

function Places({ bits, reading }: ReadingProps): JSX.Element {
  return (
    <div class="places" aria-hidden="true">
      {reading.places.map((place, index) => (
        <span data-on={bits[index] === "1"} data-negative={place < 0n}>
          {withMinus(place)}
        </span>
      ))}
    </div>
  );
}

function Total({ bits, reading }: ReadingProps): JSX.Element {
  const terms = reading.places.filter((_, index) => bits[index] === "1");
  return (
    <div class="place-total">
      <div>
        As <code>{reading.type}</code> <b>{withMinus(reading.value)}</b>
      </div>
      <div>{terms.map(withMinus).join(" + ") || "No place is counted"}</div>
    </div>
  );
}

export function PlaceValues(): JSX.Element {
  const [bits, setBits] = useState("00000101");
  const { unsigned, signed } = bothReadings(bits);
  const { fields } = readBits(bits, { kind: "integer", bits: 8, signed: true });
  const caption =
    signed.value < 0n ? (
      <>
        The top bit is on, so the same bits are {String(unsigned.value)} as a <code>uint8</code> and{" "}
        {withMinus(signed.value)} as an <code>int8</code>. For the <code>int8</code>, <code>%b</code> prints{" "}
        <code>{signed.binary}</code>.
      </>
    ) : (
      `The top bit is off, so both types read these bits as ${signed.value}. Select a bit to flip it.`
    );
  return (
    <Figure
      label="Place values of a byte"
      controls={<Presets options={PRESETS} value={bits} onChange={setBits} />}
      caption={caption}
    >
      <div class="place-values">
        <Total bits={bits} reading={unsigned} />
        <Places bits={bits} reading={unsigned} />
        <BitRow bits={bits} fields={fields} label="Eight bits" onFlip={(index) => setBits(flipBit(bits, index))} />
        <Places bits={bits} reading={signed} />
        <Total bits={bits} reading={signed} />
      </div>
    </Figure>
  );
}
