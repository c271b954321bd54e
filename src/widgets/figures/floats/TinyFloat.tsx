import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  adjacentTinyFloat,
  type BitField,
  flipBit,
  readTinyFloat,
  type TinyFloat as Reading,
  tinyFloatSizes,
} from "../../../core/index.ts";
import { BitRow } from "../../bits/BitRow.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Presets } from "../parts/Presets.tsx";
import { Ticks } from "./Ticks.tsx";
import "./TinyFloat.css";

const FIELDS: readonly BitField[] = [
  { tone: "sign", length: 1, name: "sign" },
  { tone: "exponent", length: 4, name: "exponent" },
  { tone: "kept", length: 3, name: "fraction" },
];

const PRESETS = [
  { label: "1", value: "00111000" },
  { label: "Smallest", value: "00000001" },
  { label: "Largest", value: "01110111" },
];

/** Each line magnifies the first sixteenth of the one above. */
const LINE_ENDS = [256, 16, 1, 0.0625];
const SIZES = tinyFloatSizes();

function remarkOn({ class: kind, gap, negative }: Reading): string {
  const mirror = negative ? " The lines show its size, since negative floats mirror positive ones." : "";
  switch (kind) {
    case "normal":
      return `With this exponent, the floats are ${gap} apart.${mirror}`;
    case "subnormal":
      return `An exponent of all zeros switches the hidden bit off, so the floats stay ${gap} apart down to zero.${mirror}`;
    case "zero":
      return "The hidden bit is off and the fraction is empty, so there are no ones at all.";
    case "infinity":
      return "An exponent of all ones, with an empty fraction, means infinity. It lies beyond every tick.";
    case "nan":
      return "An exponent of all ones, with any other fraction than zero, means “not a number”. It has no place on the line.";
  }
}

function Formula({ float }: { float: Reading }): JSX.Element {
  const power = String(float.power).replace("-", "−");
  if (!Number.isFinite(float.size)) {
    return (
      <div class="tiny-float-formula">
        <b>{float.text}</b>
        <small>exponent: all ones</small>
      </div>
    );
  }
  return (
    <div class="tiny-float-formula">
      <span>
        <span data-field="sign">{float.negative ? "−" : "+"}</span>
        {float.significand.slice(0, 2)}
        <span data-field="fraction">{float.significand.slice(2)}</span> × 2<sup data-field="exponent">{power}</sup> ={" "}
        <b>{float.text}</b>
      </span>
      <small>
        exponent: {float.biased > 0 ? `${float.biased} − 7 = ${power}` : `all zeros, which counts as ${power}`}
      </small>
    </div>
  );
}

export function TinyFloat(): JSX.Element {
  const [bits, setBits] = useState(PRESETS[0].value);
  const float = readTinyFloat(bits);
  const controls = (
    <>
      <div class="figure-choices">
        <button type="button" class="button" onClick={() => setBits(adjacentTinyFloat(bits, -1))}>
          Previous float
        </button>
        <button type="button" class="button" onClick={() => setBits(adjacentTinyFloat(bits, 1))}>
          Next float
        </button>
      </div>
      <Presets options={PRESETS} value={bits} onChange={setBits} />
    </>
  );
  const caption = (
    <>
      These bits mean <code>{float.text}</code>. {remarkOn(float)}
    </>
  );
  return (
    <Figure label="An eight-bit float" controls={controls} caption={caption}>
      <div class="tiny-float">
        <div class="tiny-float-bits">
          <BitRow
            bits={bits}
            fields={FIELDS}
            label="The eight bits"
            onFlip={(index) => setBits(flipBit(bits, index))}
          />
          <div class="tiny-float-names" aria-hidden="true">
            {FIELDS.map(({ name, length }) => (
              <span data-field={name} style={{ flexGrow: length }}>
                {name}
              </span>
            ))}
          </div>
        </div>
        <Formula float={float} />
      </div>
      <div role="img" aria-label="Every value on a line, magnified three times. The gaps double at each power of two.">
        {LINE_ENDS.map((end, line) => (
          <div class="tiny-float-line">
            {line > 0 && <div class="tiny-float-lens" />}
            <Ticks places={SIZES.filter((size) => size <= end).map((size) => (100 * size) / end)}>
              {float.size <= end && <i class="ticks-marker" style={{ left: `${(100 * float.size) / end}%` }} />}
            </Ticks>
            <div class="tiny-float-labels">
              {[0, end / 4, end / 2, end].map((value) => (
                <span style={{ "--at": value / end }}>{value}</span>
              ))}
            </div>
          </div>
        ))}
      </div>
    </Figure>
  );
}
