import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, type Rows, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";

const SPELLINGS = [
  { label: "z + x*y", value: "plain" },
  { label: "p := x*y; z + p", value: "variable" },
  { label: "z + float32(x)*float32(y)", value: "operands" },
  { label: "z + float32(x*y)", value: "product" },
];

const PRESETS = [
  { label: "The tie", value: { x: "4.819578e-05", y: "0.244140625", z: "0.00011758168" } },
  { label: "Cancelling", value: { x: "0.1", y: "10", z: "-1" } },
  { label: "No difference", value: { x: "0.1", y: "3", z: "5" } },
  { label: "Exact product", value: { x: "1.5", y: "2.25", z: "0.1" } },
];

const SUM_FIELDS = [
  { tone: "sign", length: 1, name: "sign" },
  { tone: "exponent", length: 8, name: "exponent" },
  { tone: "kept", length: 23, name: "fraction" },
] as const;

interface Working {
  readonly product: string;
  readonly isExact: boolean;
  readonly isFused: boolean;
  readonly bits: string;
  readonly sum: string;
}

function workingIn(rows: Rows): Working {
  const [[product, isExact], [isFused], [bits, sum]] = ["product", "fused", "sum"].map((tag) => tagged(rows, tag)[0]);
  return { product, isExact: isExact === "true", isFused: isFused === "true", bits, sum };
}

function Machine({ name, own, other }: { name: string; own: Working; other: Working }): JSX.Element {
  return (
    <div class="figure-stack">
      <b>
        {name} rounds {own.isFused ? "once" : "twice"}
      </b>
      <BitStrip
        label="The 48 bits of x × y"
        bits={own.product}
        columns={32}
        legend
        fields={
          own.isFused
            ? [{ tone: "kept", length: 48, name: "all go into the sum" }]
            : [
                { tone: "kept", length: 24, name: "go into the sum" },
                { tone: "lost", length: 24, name: "rounded off first" },
              ]
        }
      />
      <BitStrip
        label="The sum"
        value={own.sum}
        bits={own.bits}
        fields={SUM_FIELDS}
        isMarked={(index) => own.bits[index] !== other.bits[index]}
      />
    </div>
  );
}

function captionFor(amd64: Working, arm64: Working): string {
  if (amd64.bits !== arm64.bits) {
    return `amd64 gets ${amd64.sum} and arm64 gets ${arm64.sum}. The underlined bits differ, because only arm64 lets the low half of the product count.`;
  }
  const both = `Both get ${amd64.sum}.`;
  if (!arm64.isFused) return `${both} The conversion makes arm64 round the product first, as amd64 does.`;
  if (amd64.isExact) return `${both} The product fits a float32, so rounding it first loses nothing.`;
  return `${both} amd64 loses the low half of the product, but here that is too little to move the sum.`;
}

export function FusedSum({ model }: { model: Model }): JSX.Element {
  const [spelling, setSpelling] = useState("plain");
  const [values, setValues] = useState(PRESETS[0].value);
  const { rowsByTarget, problem, status } = useModel(model, { spelling, ...values });
  const [amd64, arm64] = rowsByTarget.map(workingIn);
  // The model's complaint starts with the name of the value at fault.
  const blamed = /^[xyz]\b/.exec(problem ?? "")?.[0] ?? "x";

  const controls = (
    <>
      {(["x", "y", "z"] as const).map((name) => (
        <TextField
          label={<code>{name}</code>}
          size={14}
          value={values[name]}
          problem={name === blamed ? problem : undefined}
          onInput={(text) => setValues({ ...values, [name]: text })}
        />
      ))}
      <Presets options={PRESETS} value={values} onChange={setValues} />
      <Choices label="Written as" options={SPELLINGS} value={spelling} onChange={setSpelling} />
    </>
  );
  return (
    <Figure label="One sum on two machines" controls={controls} caption={captionFor(amd64, arm64)} status={status}>
      <div class="figure-columns">
        <Machine name="amd64" own={amd64} other={arm64} />
        <Machine name="arm64" own={arm64} other={amd64} />
      </div>
    </Figure>
  );
}
