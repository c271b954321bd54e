import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Histogram } from "../parts/Histogram.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { useModel } from "../parts/use-model.ts";

const METHODS = [
  { label: "IntN(steps)", value: "short" },
  { label: "Round a float", value: "round" },
  { label: "IntN(steps + 1)", value: "fair" },
];

const STEPS = [
  { label: "0.05", value: 5 },
  { label: "0.25", value: 25 },
  { label: "0.50", value: 50 },
];

const REMARKS: Readonly<Record<string, string>> = {
  short: "The top price cannot be drawn at all.",
  round: "Each end has half the chance of any other price.",
  fair: "Every price has the same chance, so any unevenness is luck.",
};

export function PriceDraws({ model }: { model: Model }): JSX.Element {
  const [method, setMethod] = useState("short");
  const [step, setStep] = useState(25);
  const [draws, setDraws] = useState(1000);
  const [seed, setSeed] = useState(1);
  const { rows, shown, status } = useModel(model, { method, step, draws, seed });
  const fair = Number(tagged(rows, "fair")[0][0]);
  const prices = tagged(rows, "price");
  const last = prices.length - 1;

  const controls = (
    <>
      <Choices label="Method" options={METHODS} value={method} onChange={setMethod} />
      <Choices label="Step" options={STEPS} value={step} onChange={setStep} />
      <Choices label="Draws" options={[100, 1000, 20_000]} value={draws} onChange={setDraws} />
      <button type="button" class="button" onClick={() => setSeed(seed + 1)}>
        Draw again
      </button>
    </>
  );
  const caption = `From seed ${shown.seed}: ${prices[0][1]} of the ${shown.draws} draws gave 8.00 and ${prices[last][1]} gave 10.00. A fair share is about ${Math.round(fair)}. ${REMARKS[shown.method]}`;
  return (
    <Figure label="Drawing prices" controls={controls} caption={caption} status={status}>
      <Histogram
        label={`How often each of the ${prices.length} prices from 8.00 to 10.00 was drawn`}
        x={{ label: "Price" }}
        y={{ label: "Times drawn" }}
        markedName="too little chance"
        expectedName="fair share"
        bars={prices.map(([price, count], index) => ({
          label: price.endsWith(".00") || price.endsWith(".50") ? price : "",
          value: Number(count),
          expected: fair,
          isMarked: (shown.method !== "fair" && index === last) || (shown.method === "round" && index === 0),
        }))}
      />
    </Figure>
  );
}
