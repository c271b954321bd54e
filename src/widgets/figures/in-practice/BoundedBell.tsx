import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Histogram } from "../parts/Histogram.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { useModel } from "../parts/use-model.ts";
import "./BoundedBell.css";

const [FIRST, LAST] = [-10, 45];

const METHODS = [
  { label: "Clamp", value: "clamp" },
  { label: "Redraw", value: "redraw" },
];

const PRESETS = [
  [5, 15],
  [0, 30],
  [10, 45],
  [20, 25],
  [40, 41],
].map(([low, high]) => ({ label: `${low} to ${high}`, value: { low, high } }));

interface BoundProps {
  readonly side: "Lower" | "Upper";
  readonly value: number;
  readonly onChange: (value: number) => void;
}

function Bound({ side, value, onChange }: BoundProps): JSX.Element {
  return (
    <div class="bell-bound" data-side={side} style={{ "--at": (value - FIRST) / (LAST - FIRST) }}>
      <input
        type="range"
        class="needs-script"
        aria-label={`${side} bound`}
        min={FIRST}
        max={LAST}
        value={value}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
      <b aria-hidden="true">{value}</b>
    </div>
  );
}

function costText(draws: number): string {
  return draws.toLocaleString("en", { notation: draws < 1e6 ? "standard" : "compact", compactDisplay: "long" });
}

export function BoundedBell({ model }: { model: Model }): JSX.Element {
  const [method, setMethod] = useState("clamp");
  const [bounds, setBounds] = useState({ low: 5, high: 15 });
  const { rows, shown, status } = useModel(model, { method, low: bounds.low, high: bounds.high });
  const [[draws, inside, outside, cost]] = tagged(rows, "totals");
  const isClamped = shown.method === "clamp";

  // A bound pushes the other one ahead of it, so that there is always a bar between them.
  function moveLow(to: number): void {
    const low = Math.min(to, LAST - 1);
    setBounds({ low, high: Math.max(bounds.high, low + 1) });
  }

  function moveHigh(to: number): void {
    const high = Math.max(to, FIRST + 1);
    setBounds({ low: Math.min(bounds.low, high - 1), high });
  }

  const controls = (
    <>
      <Choices label="Out of bounds" options={METHODS} value={method} onChange={setMethod} />
      <Presets label="Bounds to try" options={PRESETS} value={bounds} onChange={setBounds} />
    </>
  );
  const landed = `Of ${draws} draws, ${inside} landed between ${shown.low} and ${shown.high}.`;
  const caption = isClamped
    ? `${landed} The other ${outside} were moved onto a bound.`
    : `${landed} The rest were thrown away. On average, one value costs ${costText(Number(cost))} ${cost === "1" ? "draw" : "draws"}.`;
  return (
    <Figure label="A bell between bounds" controls={controls} caption={caption} status={status}>
      <div class="bounded-bell">
        <Histogram
          label="How many values fell in each minute"
          x={{ label: "Wait, in minutes", min: FIRST, max: LAST, ticks: [-10, 0, 10, 20, 30, 40] }}
          y={{ label: "Values" }}
          expectedName="as drawn"
          markedName={isClamped ? "with clamped values" : undefined}
          bars={tagged(rows, "bar").map(([count, drawn], index) => ({
            value: Number(count),
            ...(drawn !== "0" && { expected: Number(drawn) }),
            isMarked: isClamped && count !== "0" && [shown.low, shown.high - 1].includes(FIRST + index),
          }))}
        >
          <Bound side="Lower" value={bounds.low} onChange={moveLow} />
          <Bound side="Upper" value={bounds.high} onChange={moveHigh} />
        </Histogram>
      </div>
    </Figure>
  );
}
