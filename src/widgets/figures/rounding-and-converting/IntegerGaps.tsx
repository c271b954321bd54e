import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Slider } from "../parts/Slider.tsx";
import { useModel } from "../parts/use-model.ts";
import "./IntegerGaps.css";

/** By the bits of their significands. */
const TYPES = [
  { label: "float64", value: 53 },
  { label: "float32", value: 24 },
];
const LAST_OFFSET = 16;

interface LinesProps {
  readonly type: string;
  /** Where each integer lands, both counted from the power of two. */
  readonly landings: readonly number[];
  readonly chosen: number;
}

function Lines({ type, landings, chosen }: LinesProps): JSX.Element {
  const kept = landings.filter((landing, offset) => landing === offset);
  const dot = (offset: number, isChosen: boolean): JSX.Element => (
    <span data-kept={landings[offset] === offset} data-chosen={isChosen}>
      <code>{offset}</code>
    </span>
  );
  return (
    <div
      class="integer-gaps"
      role="img"
      aria-label={`Of the integers from 0 to ${LAST_OFFSET} past it, ${type} keeps ${kept.join(", ")}.`}
    >
      <div class="gap-dots integers">{landings.map((_, offset) => dot(offset, offset === chosen))}</div>
      <svg viewBox={`-0.5 0 ${landings.length} 1`} preserveAspectRatio="none">
        {landings.map((landing, offset) => (
          <path
            d={`M${offset} 0C${offset} 0.55 ${landing} 0.45 ${landing} 1`}
            data-kept={landing === offset}
            data-chosen={offset === chosen}
          />
        ))}
      </svg>
      <div class="gap-dots floats">{landings.map((_, offset) => dot(offset, offset === landings[chosen]))}</div>
    </div>
  );
}

export function IntegerGaps({ model }: { readonly model: Model }): JSX.Element {
  const [significand, setSignificand] = useState(53);
  const [beyond, setBeyond] = useState(0);
  const [offset, setOffset] = useState(1);
  const { rows, shown, status } = useModel(model, { significand, beyond, offset });
  const [[power, start, gap]] = tagged(rows, "start");
  const [[number, bits, stored]] = tagged(rows, "chosen");
  const type = shown.significand === 53 ? "float64" : "float32";
  const controls = (
    <>
      <Choices label="Type" options={TYPES} value={significand} onChange={setSignificand} />
      <Slider
        label="Start at"
        min={-1}
        max={3}
        value={beyond}
        onChange={setBeyond}
        text={(n) => `1<<${significand + n}`}
      />
      <Slider label="Follow" min={0} max={LAST_OFFSET} value={offset} onChange={setOffset} text={(n) => `+${n}`} />
    </>
  );
  const caption = (
    <>
      From 2<sup>{power}</sup>, a {type} holds {gap === "1" ? "every integer" : `only the multiples of ${gap}`}, so{" "}
      {number} {stored === number ? "is kept." : `becomes ${stored}.`}
    </>
  );
  return (
    <Figure label="Integers dropping off the line" controls={controls} status={status} caption={caption}>
      <div class="figure-stack">
        <div>
          <div class="figure-heading">
            Integers: <code>{start}</code> plus…
          </div>
          <Lines type={type} landings={tagged(rows, "lands").map(Number)} chosen={shown.offset} />
          <div class="figure-heading">…and where they land in a {type}</div>
        </div>
        <BitStrip
          label="The integer that you are following"
          value={number}
          bits={bits}
          legend
          fields={[
            { tone: "kept", length: shown.significand, name: `the ${shown.significand} bits that fit` },
            { tone: "lost", length: bits.length - shown.significand, name: "rounded away" },
          ]}
        />
      </div>
    </Figure>
  );
}
