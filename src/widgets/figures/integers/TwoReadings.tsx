import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { bothReadings, flipBit, type IntegerReading, readBits } from "../../../core/index.ts";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Presets } from "../parts/Presets.tsx";
import { withMinus } from "./with-minus.ts";
import "./TwoReadings.css";

const A_HASH = "0100101111110010100111001110010010000100001000100010001100100101";

function presetsOf(width: number): { label: string; value: string }[] {
  return [
    { label: "Largest signed", value: "0".padEnd(width, "1") },
    { label: "One more", value: "1".padEnd(width, "0") },
    { label: "All ones", value: "1".repeat(width) },
  ];
}

function Value({ reading }: { readonly reading: IntegerReading }): JSX.Element {
  return (
    <div class="reading-value">
      <span>{reading.type}</span> <code>{String(reading.value)}</code>
    </div>
  );
}

export function TwoReadings(): JSX.Element {
  const [bits, setBits] = useState(A_HASH);
  const width = bits.length;
  const { unsigned, signed } = bothReadings(bits);
  const { fields, hexadecimal } = readBits(bits, { kind: "integer", bits: width, signed: true });
  const [top, bottom] = [unsigned, signed].map(({ at }) => `${(100 * at).toFixed(2)}%`);
  const controls = (
    <>
      <Choices
        label="Bits"
        options={[8, 16, 32, 64]}
        value={width}
        onChange={(next) => setBits(bits.padEnd(next, "0").slice(0, next))}
      />
      <Presets options={presetsOf(width)} value={bits} onChange={setBits} />
    </>
  );
  const caption =
    signed.value < 0n
      ? `The top bit is 1, so the readings part: ${unsigned.value} as ${unsigned.type}, and ${withMinus(signed.value)} as ${signed.type}. Converting changes the number and keeps the bits.`
      : `The top bit is 0, so ${unsigned.type} and ${signed.type} both read ${signed.value}. Converting changes nothing.`;
  return (
    <Figure label="One row of bits, read as unsigned and as signed" controls={controls} caption={caption}>
      <div class="figure-stack">
        <BitStrip
          label="The bits"
          bits={bits}
          fields={fields}
          value={hexadecimal}
          onFlip={(index) => setBits(flipBit(bits, index))}
        />
        <div>
          <Value reading={unsigned} />
          <div class="reading-lines" aria-hidden="true">
            <span />
            <span class="reading-shared">top bit 0</span>
            <span class="reading-moved">top bit 1</span>
            <svg>
              <line x1={top} y1="0" x2={bottom} y2="100%" />
              <circle cx={top} cy="0" r="5" />
              <circle cx={bottom} cy="100%" r="5" />
            </svg>
            <span class="reading-moved">top bit 1</span>
            <span class="reading-shared">top bit 0</span>
          </div>
          <div class="reading-axis" aria-hidden="true">
            <span>
              −2<sup>{width - 1}</sup>
            </span>
            <span>0</span>
            <span>
              2<sup>{width - 1}</sup>
            </span>
            <span>
              2<sup>{width}</sup>
            </span>
          </div>
          <Value reading={signed} />
        </div>
      </div>
    </Figure>
  );
}
