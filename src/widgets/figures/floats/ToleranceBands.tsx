import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Slider } from "../parts/Slider.tsx";
import { useModel } from "../parts/use-model.ts";
import { Ticks } from "./Ticks.tsx";
import "./ToleranceBands.css";

const CENTRES = ["0", "1e-10", "1", "3e8"];
const BANDS = [
  { name: "absolute", allowance: "1e-9" },
  { name: "relative", allowance: "1e-12" },
  { name: "ULPs", allowance: "4" },
];

export function ToleranceBands({ model }: { model: Model }): JSX.Element {
  const [x, setX] = useState("1");
  const [zoom, setZoom] = useState(1);
  const { rows, shown, status } = useModel(model, { x, zoom });
  const [[y, yPlace, distance, steps, gap]] = tagged(rows, "pair");
  const ticks = tagged(rows, "tick").map(([place]) => Number(place));
  const bands = tagged(rows, "band").map(([from, to, verdict], index) => ({
    ...BANDS[index],
    from: Number(from),
    to: Number(to),
    accepts: verdict === "true",
  }));

  const controls = (
    <>
      <Choices label="x" options={CENTRES} value={x} onChange={setX} />
      <Slider label="Zoom out" min={0} max={60} value={zoom} onChange={setZoom} />
    </>
  );
  const accepting = bands.filter(({ accepts }) => accepts).map(({ name }) => name);
  const caption = (
    <>
      <code>y</code> is <code>{y}</code>, which is <code>{distance}</code> above <code>{shown.x}</code>, or{" "}
      <code>{steps}</code> {steps === "1" ? "float" : "floats"} away. Tests that call them equal:{" "}
      <b>{accepting.join(", ") || "none"}</b>.
    </>
  );
  return (
    <Figure label="Three tolerances on a number line" controls={controls} caption={caption} status={status}>
      <div class="figure-heading">
        {ticks.length > 0 ? "Each tick is a float" : "The floats are too close to draw"}. The gap above x is{" "}
        <span class="tolerance-gap">{gap}</span>.
      </div>
      <div class="tolerance-bands">
        <div class="tolerance-point" style={{ left: "50%" }} aria-hidden="true">
          <span>x</span>
        </div>
        <div class="tolerance-point other" style={{ left: `${yPlace}%` }} aria-hidden="true">
          <span>y</span>
        </div>
        <Ticks places={ticks} />
        {bands.map(({ name, allowance, from, to, accepts }) => (
          <div class="tolerance-band" data-accepts={accepts}>
            <p>
              <span>
                <b>{name}</b> {allowance}
              </span>
              <span>{accepts ? "✓ equal" : "✗ unequal"}</span>
            </p>
            <div>
              <i data-beyond={to === 100 || undefined} style={{ left: `${from}%`, right: `${100 - to}%` }} />
            </div>
          </div>
        ))}
      </div>
    </Figure>
  );
}
