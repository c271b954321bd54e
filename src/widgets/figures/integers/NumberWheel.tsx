import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type ByteSum, byteSum } from "../../../core/index.ts";
import { BitColumns } from "../../bits/BitColumns.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { WheelDial } from "./WheelDial.tsx";
import { withMinus } from "./with-minus.ts";

const TYPES = [
  { label: "int8", value: true },
  { label: "uint8", value: false },
];

const PRESETS = [
  { label: "127 + 1", value: { a: 127, b: 1, signed: true } },
  { label: "−1 + 1", value: { a: -1, b: 1, signed: true } },
  { label: "−100 + −100", value: { a: -100, b: -100, signed: true } },
  { label: "200 + 100", value: { a: 200, b: 100, signed: false } },
];

function captionOf({ a, b, exact, stored, carriesOut }: ByteSum): string {
  const sum = `${withMinus(a)} + ${withMinus(b)} is ${withMinus(exact)}`;
  if (exact === stored) {
    return `${sum}, which fits. ${carriesOut ? "A carry falls off the end, yet the answer is right." : "The seam is not crossed."}`;
  }
  const cause = carriesOut ? "A carry falls off the end" : "A carry lands in the negative place";
  return `${sum}, which is across the seam. ${cause}, and the sum wraps to ${withMinus(stored)}.`;
}

export function NumberWheel(): JSX.Element {
  const [settings, setSettings] = useState({ a: 60, b: 45, signed: true });
  const { signed } = settings;
  const sum = byteSum(settings.a, settings.b, signed);
  const range = signed ? { min: -128, max: 127 } : { min: 0, max: 255 };
  const controls = (
    <>
      <Slider label="Start" {...range} value={sum.a} onChange={(a) => setSettings({ ...settings, a })} />
      <Slider label="Add" {...range} value={sum.b} onChange={(b) => setSettings({ ...settings, b })} />
      <Choices
        label="Type"
        options={TYPES}
        value={signed}
        onChange={(signed) => setSettings({ ...settings, signed })}
      />
      <Presets options={PRESETS} value={settings} onChange={setSettings} />
    </>
  );
  return (
    <Figure label="Addition on a wheel of 256 values" controls={controls} caption={captionOf(sum)}>
      <div class="figure-columns number-wheel">
        <WheelDial sum={sum} signed={signed} />
        <div>
          <div class="figure-heading">The same sum in columns</div>
          <BitColumns {...sum.columns} />
        </div>
      </div>
    </Figure>
  );
}
