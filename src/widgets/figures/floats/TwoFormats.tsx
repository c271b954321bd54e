import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BitRun } from "../../../core/index.ts";
import { BitColumns } from "../../bits/BitColumns.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import { ValueTable } from "../parts/ValueTable.tsx";

const PRESETS = ["-8888.95", "-8888.9501", "0.1", "0.15625", "16777217"];

/** Where a float64's fraction starts, and where a float32's would end if it started there too. */
const FRACTION_START = 12;
const NARROW_END = FRACTION_START + 23;

function wideRuns(bits: string, tailTone: BitRun["tone"]): BitRun[] {
  return [
    { text: bits[0], tone: "sign" },
    { text: bits.slice(1, FRACTION_START), tone: "exponent" },
    { text: bits.slice(FRACTION_START, NARROW_END), tone: "kept" },
    { text: bits.slice(NARROW_END), tone: tailTone },
  ];
}

function narrowRuns(bits: string): BitRun[] {
  return [
    { text: bits[0], tone: "sign" },
    { text: "   ", tone: "blank" },
    { text: bits.slice(1, 9), tone: "exponent" },
    { text: bits.slice(9), tone: "kept" },
    { text: " ".repeat(64 - NARROW_END), tone: "blank" },
  ];
}

export function TwoFormats({ model }: { model: Model }): JSX.Element {
  const [text, setText] = useState(PRESETS[0]);
  const { rows, problem, status } = useModel(model, { text });
  const [original, narrow, wide, [moved, gap]] = ["original", "narrow", "wide", "moved"].map(
    (tag) => tagged(rows, tag)[0],
  );
  const isExact = moved === "0";
  const stages = [
    { label: "float64", cells: original, runs: wideRuns(original[0], isExact ? "quiet" : "lost") },
    { label: "float32", cells: narrow, runs: narrowRuns(narrow[0]) },
    { label: "widened", cells: wide, runs: wideRuns(wide[0], "filled") },
  ];

  const controls = (
    <>
      <TextField label="Number" value={text} problem={problem} size={12} onInput={setText} />
      <Presets options={PRESETS} value={text} onChange={setText} />
    </>
  );
  const caption = isExact
    ? `The last 29 bits of ${original[1]} are all zeros, so a float32 holds it too, and it comes back unchanged.`
    : `Narrowing rounds away 29 bits and moves the value by ${moved}. Here float32 values are ${gap} apart. Widening adds 29 zeros and moves it no further.`;
  return (
    <Figure label="The two formats, aligned" controls={controls} caption={caption} status={status}>
      <div class="figure-stack">
        <div>
          <div class="figure-heading">Sign, exponent and fraction. Each type has its own bias.</div>
          <BitColumns rows={stages} cut={{ column: NARROW_END, label: "float32 ends" }} />
        </div>
        <ValueTable
          label="The value at each stage"
          columns={["Stage", "Prints as", "To 20 digits"]}
          rows={stages.map(({ label, cells }) => [label, ...cells.slice(1)])}
          stacks
        />
      </div>
    </Figure>
  );
}
