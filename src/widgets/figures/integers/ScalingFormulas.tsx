import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fullReading, scaleReading, type Scaling, scalingCorners } from "../../../core/index.ts";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Plot } from "../parts/Plot.tsx";
import { Slider } from "../parts/Slider.tsx";
import { ValueTable } from "../parts/ValueTable.tsx";
import "./ScalingFormulas.css";

const FIRST_SCALING: Scaling = { bits: 16, top: 1000 };

const SCALINGS = [
  { label: "uint16 to 1000", value: FIRST_SCALING },
  { label: "uint32 to 1000", value: { bits: 32, top: 1000 } },
  { label: "uint32 to 100000", value: { bits: 32, top: 100_000 } },
  { label: "uint32 to 500000", value: { bits: 32, top: 500_000 } },
];

const FORMULAS = [
  { key: "divideFirst", name: "Divide first", tone: "sign", go: `r / ${fullReading} * TOP` },
  { key: "multiplyFirst", name: "Multiply first", tone: "lost", go: `r * TOP / ${fullReading}` },
  { key: "widenFirst", name: "Widen first", tone: "kept", go: `uint64(r) * TOP / ${fullReading}` },
] as const;

export function ScalingFormulas(): JSX.Element {
  const [reading, setReading] = useState(35_000);
  const [scaling, setScaling] = useState(FIRST_SCALING);
  const scaled = scaleReading(reading, scaling);
  const corners = scalingCorners(scaling);
  const series = FORMULAS.toReversed().map(({ key, name, tone }) => ({
    name,
    tone,
    points: corners.map((corner) => [corner, scaleReading(corner, scaling)[key]] as const),
  }));
  const { product, storedProduct } = scaled;
  const fate = product === storedProduct ? "fits in a" : `wraps to ${storedProduct} in a`;
  const caption = `A reading of ${reading} should show ${scaled.widenFirst}. The product, ${product}, ${fate} uint${scaling.bits}, so multiplying first gives ${scaled.multiplyFirst}. Dividing first gives ${scaled.divideFirst}.`;
  const controls = (
    <>
      <Slider label="Reading r" min={0} max={fullReading} value={reading} onChange={setReading} />
      <Choices label="Type and scale" options={SCALINGS} value={scaling} onChange={setScaling} />
    </>
  );
  return (
    <Figure label="Three ways to scale a reading" controls={controls} caption={caption}>
      <div class="figure-stack scaling">
        <Plot
          label="Widening first gives a straight line. Dividing first stays at 0 until the last reading. Multiplying first drops to 0 whenever its product wraps."
          x={{ label: "Reading", min: 0, max: fullReading, ticks: [0, 20_000, 40_000, 60_000] }}
          y={{ label: "Result", min: 0, max: scaling.top }}
          series={series}
          marker={{ x: reading, y: scaled.multiplyFirst }}
        />
        <ValueTable
          label="What each formula gives"
          columns={[
            { heading: "Formula", kind: "text" },
            { heading: "Result", kind: "number" },
          ]}
          rows={FORMULAS.map(({ key, name, go }) => [
            <span class="scaling-formula">
              {name} <code>{go.replace("TOP", String(scaling.top))}</code>
            </span>,
            scaled[key],
          ])}
          markCell={(row, column) =>
            column === 1 && (scaled[FORMULAS[row].key] === scaled.widenFirst ? "good" : "lost")
          }
        />
      </div>
    </Figure>
  );
}
