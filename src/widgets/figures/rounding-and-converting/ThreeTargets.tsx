import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import "./ThreeTargets.css";

const TYPES = ["int8", "uint8", "int32", "uint32", "int64", "uint64"];
const PRESETS = [
  "127.9",
  "300",
  "853784574674.238",
  "-0.5",
  "-2.99",
  { label: "1<<64", value: "18446744073709551616" },
  "NaN",
  "+Inf",
];
const MACHINES = { amd64: "most servers and PCs", arm64: "phones and recent Macs", arm: "32-bit boards" };

function captionOf(value: string, type: string, zone: string, results: readonly string[]): string {
  if (zone === "fits")
    return `Without its fraction, ${value} fits in ${type}. Go promises ${results[0]} on every machine.`;
  const cause = zone === "nan" ? `NaN fits in no integer type` : `${value} is too ${zone} for ${type}`;
  const answers = new Set(results).size;
  if (answers === 1) return `${cause}. All three machines happen to give ${results[0]}, but Go does not promise it.`;
  return `${cause}, and the machines give ${answers === 2 ? "two" : "three"} different answers. The bits that differ are underlined.`;
}

export function ThreeTargets({ model }: { readonly model: Model }): JSX.Element {
  const [text, setText] = useState("853784574674.238");
  const [type, setType] = useState("int8");
  const { rows, rowsByTarget, shown, problem, status } = useModel(model, { text, type });
  const [[value]] = tagged(rows, "value");
  const [[lowest, highest, zone]] = tagged(rows, "range");
  const results = rowsByTarget.map((printed) => tagged(printed, "result")[0]);
  const numbers = results.map(([number]) => number);
  const zones = [
    ["low", "Too low"],
    ["fits", `${lowest} to ${highest}`],
    ["high", "Too high"],
    ["nan", "NaN"],
  ];
  const controls = (
    <>
      <TextField label={<code>x</code>} value={text} problem={problem} onInput={setText} />
      <Presets options={PRESETS} value={text} onChange={setText} />
      <Choices label="Convert to" options={TYPES} value={type} onChange={setType} />
    </>
  );
  return (
    <Figure
      label="One conversion on three machines"
      controls={controls}
      status={status}
      caption={captionOf(value, shown.type, zone, numbers)}
    >
      <div class="figure-stack">
        <ol class="range-zones" aria-label={`The range of ${shown.type}`}>
          {zones.map(([name, label]) => (
            <li data-zone={name} aria-current={name === zone}>
              {label}
            </li>
          ))}
        </ol>
        <div class="target-cards">
          {model.targets.map((target, index) => {
            const [number, bits] = results[index];
            return (
              <div role="group" aria-label={target} data-promised={zone === "fits"}>
                <div>
                  <strong>{target}</strong> <small>{MACHINES[target]}</small>
                </div>
                <code class="target-result">{number}</code>
                <BitStrip
                  label={zone === "fits" ? "Promised by Go" : "Left to the machine"}
                  bits={bits}
                  isMarked={(bit) => results.some(([, other]) => other[bit] !== bits[bit])}
                />
              </div>
            );
          })}
        </div>
      </div>
    </Figure>
  );
}
