import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { useModel } from "../parts/use-model.ts";
import { ValueTable } from "../parts/ValueTable.tsx";
import "./RangeMap.css";

const ZONES = ["0", "subnormal", "normal", "+Inf"];

/** Powers of ten: how far the slider goes, and the last before each end of the normal floats. */
const RANGES = {
  float64: { min: -326, max: 311, bottom: -307, top: 308 },
  float32: { min: -48, max: 41, bottom: -38, top: 38 },
};
type FloatType = keyof typeof RANGES;

export function RangeMap({ model }: { model: Model }): JSX.Element {
  const [type, setType] = useState<FloatType>("float64");
  const [wanted, setPower] = useState(300);
  const { min, max, bottom, top } = RANGES[type];
  const power = Math.max(min, Math.min(wanted, max));
  const { rows, shown, status } = useModel(model, { type, power });
  const [[zone, place], ends, [value], [bits, exponentText, precision]] = ["place", "ends", "value", "bits"].map(
    (tag) => tagged(rows, tag)[0],
  );
  const results = tagged(rows, "result");
  const exponentBits = Number(exponentText);
  const fractionBits = bits.length - 1 - exponentBits;
  const unused = zone === "1" ? fractionBits - Number(precision) : 0;

  const remarks = [
    `is nearer to zero than to any other ${shown.type}, so it underflows to 0.`,
    `is subnormal. It keeps ${precision} of the usual ${fractionBits + 1} bits, and prints as ${value}.`,
    `is a normal ${shown.type}, with all ${precision} bits of precision.`,
    `is beyond the largest ${shown.type}, so it overflows to +Inf.`,
  ];
  const landmarks = [
    { label: "Small end", value: bottom },
    { label: "Middle", value: 0 },
    { label: "Large end", value: top },
  ];
  const controls = (
    <>
      <Choices<FloatType> label="Type" options={["float64", "float32"]} value={type} onChange={setType} />
      <Presets label="Places to try" options={landmarks} value={power} onChange={setPower} />
      <Slider label="Power of ten" min={min} max={max} value={power} onChange={setPower} />
    </>
  );
  const caption = (
    <>
      <code>1.2345678e{shown.power}</code> {remarks[Number(zone)]}
    </>
  );
  return (
    <Figure label="A map of the whole range" controls={controls} caption={caption} status={status}>
      <div class="figure-stack">
        <div class="range-map" role="img" aria-label={`From ${ends[0]} to ${ends[2]}, and subnormal below ${ends[1]}`}>
          {ZONES.map((name, index) => (
            <div data-zone={index}>
              {name}
              {index > 0 && <small>{ends[index - 1]}</small>}
              {index === Number(zone) && <b style={{ "--at": place }}>x</b>}
            </div>
          ))}
        </div>
        <BitStrip
          label="x"
          value={value}
          bits={bits}
          fields={[
            { tone: "sign", length: 1, name: "sign" },
            { tone: "exponent", length: exponentBits, name: "exponent" },
            { tone: "lost", length: unused, name: "leading zeros" },
            { tone: "kept", length: fractionBits - unused, name: "fraction" },
          ]}
          legend
        />
        <div class="range-results">
          <ValueTable
            label="Arithmetic with x"
            columns={["Code", "Result", { heading: "Trouble", kind: "text" }]}
            rows={results}
            markCell={(row, column) => column === 2 && results[row][2] !== "" && "lost"}
          />
        </div>
      </div>
    </Figure>
  );
}
