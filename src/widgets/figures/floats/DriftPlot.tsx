import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Plot } from "../parts/Plot.tsx";
import { Slider } from "../parts/Slider.tsx";
import { useModel } from "../parts/use-model.ts";

const STARTS = [0, 14, 1000];
const STEPS_IN_THOUSANDTHS = [
  { label: "0.1", value: 100 },
  { label: "0.01", value: 10 },
  { label: "0.3", value: 300 },
  { label: "0.125", value: 125 },
];

function remarkOn(floatsAway: string, paper: string, isAlwaysExact: boolean): string {
  if (isAlwaysExact) return "The step is a binary fraction, so no sum has been rounded.";
  if (floatsAway === "0") return `The errors so far happen to leave it on the float nearest to ${paper}.`;
  const count = floatsAway.replace("-", "");
  return `That is ${count} ${count === "1" ? "float" : "floats"} ${count === floatsAway ? "above" : "below"} ${paper}.`;
}

export function DriftPlot({ model }: { model: Model }): JSX.Element {
  const [start, setStart] = useState(14);
  const [step, setStep] = useState(100);
  const [laps, setLaps] = useState(10);
  const { rows, shown, status } = useModel(model, { start, step, laps });
  const errors = tagged(rows, "lap").map((cells) => cells.map(Number));
  const [[x, paper, floatsAway]] = tagged(rows, "end");
  const isAlwaysExact = errors.every(([, error]) => error === 0);

  const controls = (
    <>
      <Choices label="Start" options={STARTS} value={start} onChange={setStart} />
      <Choices label="Step" options={STEPS_IN_THOUSANDTHS} value={step} onChange={setStep} />
      <Slider label="Laps" min={5} max={100} value={laps} onChange={setLaps} />
    </>
  );
  const caption = (
    <>
      After {shown.laps} laps, <code>x</code> is <code>{x}</code>. {remarkOn(floatsAway, paper, isAlwaysExact)}
    </>
  );
  return (
    <Figure label="The error on each lap" controls={controls} caption={caption} status={status}>
      <Plot
        label="The error of the running sum on each lap, beside that of the nearest float"
        x={{ label: "Lap", min: 0, max: shown.laps }}
        y={{ label: "Error", ...(isAlwaysExact && { ticks: [0] }) }}
        series={[
          { name: "x += step", tone: "lost", points: errors.map(([lap, error]) => [lap, error]) },
          { name: "nearest float", tone: "kept", kind: "points", points: errors.map(([lap, , least]) => [lap, least]) },
        ]}
      />
    </Figure>
  );
}
