import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type BitField, channelBytes } from "../../../core/index.ts";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import "./ColourCut.css";

const CHANNELS = ["Red", "Green", "Blue"];
const FULL = 0xffff;
const ORANGE = [0xff00, 0x8001, 0x1234];

const PRESETS = [
  { label: "Orange", value: ORANGE },
  { label: "Bright red", value: [0xff00, 0, 0] },
  { label: "Nearly black", value: [0x00ff, 0x01f0, 0x02e0] },
  { label: "From an 8-bit image", value: [0x2020, 0xc8c8, 0x9696] },
];

const FIELDS: BitField[] = [
  { tone: "lost", length: 8, name: "dropped by uint8(c)" },
  { tone: "kept", length: 8, name: "kept" },
];

interface SwatchProps {
  readonly name: string;
  readonly channels: readonly number[];
  readonly full: number;
}

function Swatch({ name, channels, full }: SwatchProps): JSX.Element {
  const shares = channels.map((channel) => `${((100 * channel) / full).toFixed(2)}%`);
  return (
    <div class="swatch">
      <i style={{ background: `rgb(${shares.join(" ")})` }} />
      <b>{name}</b>
      {channels.map((channel) => (
        <span>{channel}</span>
      ))}
    </div>
  );
}

export function ColourCut(): JSX.Element {
  const [colour, setColour] = useState(ORANGE);
  const bytes = colour.map(channelBytes);
  const [highs, lows] = [bytes.map(({ high }) => high), bytes.map(({ low }) => low)];
  const controls = (
    <>
      {CHANNELS.map((name, index) => (
        <Slider
          label={name}
          min={0}
          max={FULL}
          value={colour[index]}
          onChange={(channel) => setColour(colour.with(index, channel))}
        />
      ))}
      <Presets options={PRESETS} value={colour} onChange={setColour} />
    </>
  );
  const caption = bytes.every(({ high, low }) => high === low)
    ? `In every channel the two bytes are equal, so both conversions give ${highs.join(", ")}. The bug is hidden.`
    : `The colour is in the high bytes: ${highs.join(", ")}. A plain conversion drops those and keeps ${lows.join(", ")}.`;
  return (
    <Figure label="A 16-bit colour cut down to bytes" controls={controls} caption={caption}>
      <div class="figure-columns">
        <div class="colour-channels">
          {bytes.map(({ bits, low }, index) => (
            <BitStrip
              label={CHANNELS[index]}
              bits={bits}
              fields={FIELDS}
              value={`${colour[index]} → ${low}`}
              legend={index === CHANNELS.length - 1}
            />
          ))}
        </div>
        <div class="swatches">
          <Swatch name="c" channels={colour} full={FULL} />
          <Swatch name="uint8(c)" channels={lows} full={0xff} />
          <Swatch name="uint8(c>>8)" channels={highs} full={0xff} />
        </div>
      </div>
    </Figure>
  );
}
