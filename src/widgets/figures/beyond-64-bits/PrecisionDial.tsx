import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import "./long-values.css";
import "./PrecisionDial.css";

const PRECISIONS = [53, 64, 100, 128];
const AMOUNTS = ["0.001", "0.57", "1.1", "0.25"];
const ROUNDINGS: Record<string, string> = { Below: "is rounded down", Above: "is rounded up", Exact: "is exact" };

/** One amount of ether turned into wei, at every precision of a big.Float. */
export function PrecisionDial({ model }: { readonly model: Model }): JSX.Element {
  const [amount, setAmount] = useState("0.001");
  const [precision, setPrecision] = useState(64);
  const { rows, shown, problem, status } = useModel(model, { amount, precision });
  const [[stored, accuracy, product, wei, miss]] = tagged(rows, "chosen");
  const [[kept, dropped]] = tagged(rows, "bits");
  const sweep = tagged(rows, "sweep");
  const failures = sweep.filter(([, verdict]) => verdict === "wrong").length;
  const [lowest, highest] = [sweep[0], sweep[sweep.length - 1]].map(([bits]) => Number(bits));
  const controls = (
    <>
      <Slider label="Precision" min={lowest} max={highest} value={precision} onChange={setPrecision} />
      <Presets label="Precisions to try" options={PRECISIONS} value={precision} onChange={setPrecision} />
      <TextField label="Ether" value={amount} problem={problem} onInput={setAmount} size={10} />
      <Presets label="Amounts to try" options={AMOUNTS} value={amount} onChange={setAmount} />
    </>
  );
  const caption =
    `At ${shown.precision} bits, ${shown.amount} ${ROUNDINGS[accuracy]}, and the answer is ${miss}. ` +
    `Of these ${sweep.length} precisions, ${failures || "none"} ${failures === 1 ? "gives" : "give"} the wrong amount.`;
  return (
    <Figure label="One amount at many precisions" controls={controls} status={status} caption={caption}>
      <div class="figure-stack">
        <BitStrip
          label={`The bits of ${shown.amount} on either side of the cut`}
          bits={kept + dropped}
          fields={[
            { tone: "kept", length: kept.length, name: `up to bit ${shown.precision}` },
            { tone: "lost", length: dropped.length, name: "rounded away" },
          ]}
          legend
        />
        <dl class="long-values">
          <dt>Stored</dt>
          <dd>{stored}</dd>
          <dt>× 1e18</dt>
          <dd>{product}</dd>
          <dt>Int</dt>
          <dd class={miss === "right" ? undefined : "figure-lost"}>
            {wei} {miss === "right" ? "✓" : "✗"}
          </dd>
        </dl>
        <div>
          <div class="figure-heading">
            Precisions from {lowest} to {highest}, struck out where the answer is wrong
          </div>
          <div class="precision-sweep">
            {sweep.map(([bits, verdict]) => {
              const Cell = verdict === "wrong" ? "s" : "span";
              return (
                <Cell aria-current={Number(bits) === shown.precision} onClick={() => setPrecision(Number(bits))}>
                  {bits}
                </Cell>
              );
            })}
          </div>
        </div>
      </div>
    </Figure>
  );
}
