import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Slider } from "../parts/Slider.tsx";
import { useModel } from "../parts/use-model.ts";
import { ValueTable } from "../parts/ValueTable.tsx";
import "./PriceMap.css";

const PRICES = 2000;
const CENTS_IN_ROW = 100;

const SHARES = [
  { label: "The price", value: 100 },
  { label: "5% tax", value: 5 },
  { label: "15% tip", value: 15 },
  { label: "Half", value: 50 },
];

const METHODS = [
  { label: "int(x * 100)", value: "cut" },
  { label: "math.Round", value: "round" },
  { label: "%.2f", value: "print" },
  { label: "Integer cents", value: "integers" },
];

function priceText(cents: number): string {
  return String(cents).padStart(3, "0").replace(/..$/, ".$&");
}

function placeOf(cents: number): [column: number, row: number] {
  return [cents % CENTS_IN_ROW, Math.floor(cents / CENTS_IN_ROW)];
}

/** A row for each whole unit of money, and a column for each cent. */
function Prices({ wrong, chosen }: { wrong: readonly number[]; chosen: number }): JSX.Element {
  const [column, row] = placeOf(chosen);
  return (
    <div class="price-map" role="img" aria-label={`A map of the prices, with ${wrong.length} marked as wrong`}>
      <div class="price-map-units">
        {[0, 5, 10, 15].map((unit) => (
          <span>{unit}</span>
        ))}
      </div>
      <div class="price-map-cents">
        {[".00", ".25", ".50", ".75"].map((cents) => (
          <span>{cents}</span>
        ))}
      </div>
      <div class="price-map-area" style={{ "--column": column, "--row": row }}>
        <svg viewBox="0 0 100 20" preserveAspectRatio="none">
          <path d={wrong.map((cents) => `M${placeOf(cents).join(" ")}h1v1h-1z`).join("")} />
        </svg>
        <i />
      </div>
    </div>
  );
}

export function PriceMap({ model }: { model: Model }): JSX.Element {
  const [percent, setPercent] = useState(5);
  const [method, setMethod] = useState("round");
  const [cents, setCents] = useState(290);
  const { rows, shown, status } = useModel(model, { percent, method, cents });
  const wrong = tagged(rows, "wrong")[0].map(Number);
  const [[exact, due, stored, charged]] = tagged(rows, "chosen");
  const isWrong = charged !== due;

  const controls = (
    <>
      <Choices label="Work out" options={SHARES} value={percent} onChange={setPercent} />
      <Choices label="Using" options={METHODS} value={method} onChange={setMethod} />
      <Slider label="Price" min={0} max={PRICES - 1} value={cents} text={priceText} onChange={setCents} />
      <button
        type="button"
        class="button"
        aria-disabled={wrong.length === 0}
        onClick={() => setCents(wrong.find((each) => each > cents) ?? wrong.at(0) ?? cents)}
      >
        Next wrong price
      </button>
    </>
  );
  const caption = (
    <>
      <b>{wrong.length || "None"}</b> of the 2,000 prices come out a cent wrong. A price of {priceText(shown.cents)}{" "}
      gives <code>{charged}</code>
      {isWrong ? `, and should give ${due}.` : ", which is right."}
    </>
  );
  return (
    <Figure label="Which prices lose a cent" controls={controls} caption={caption} status={status}>
      <div class="figure-stack">
        <Prices wrong={wrong} chosen={shown.cents} />
        <ValueTable
          label="The chosen price"
          columns={["Held", "Amount", { heading: "Rounded", kind: "number" }]}
          rows={[
            ["on paper", exact, due],
            shown.method === "integers" ? ["in cents", exact, charged] : ["as float", stored, charged],
          ]}
          markCell={(row, column) => row === 1 && column === 2 && (isWrong ? "lost" : "good")}
        />
      </div>
    </Figure>
  );
}
