import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type BoxedValue, shiftRoads } from "../../../core/index.ts";
import { Digits } from "../parts/Digits.tsx";
import { Figure } from "../parts/Figure.tsx";
import { CountSlider } from "./CountSlider.tsx";
import "./ShiftBox.css";

interface RowProps {
  readonly code: string;
  readonly value: BoxedValue;
  /** Whether the value has to fit the box now. */
  readonly mustFit: boolean;
  /** What to say if it does not fit. */
  readonly note: string;
  readonly shown: bigint;
}

function Row({ code, value, mustFit, note, shown }: RowProps): JSX.Element {
  const isLost = mustFit && !value.fits;
  return (
    <div class="shift-row">
      <div class="shift-reading">
        <code>
          {code} = <b>{String(shown)}</b>
        </code>{" "}
        <span class={isLost ? "figure-lost" : undefined}>{value.fits ? "fits" : note}</span>
      </div>
      <Digits digits={value.outside} tone={isLost ? "lost" : "spare"} />
      <Digits digits={value.inside} tone="kept" />
    </div>
  );
}

export function ShiftBox(): JSX.Element {
  const [count, setCount] = useState(64);
  const { constant, variable } = shiftRoads(count);

  let caption = "The bit is still inside the box, so both roads take the same steps to the same answer.";
  if (!constant.decremented.fits) {
    caption =
      "Even after subtracting, the constant has bits outside the box, so the compiler refuses it. The variable wraps as before, and nothing warns you.";
  } else if (!constant.shifted.fits) {
    caption =
      "The 1 is just outside the box. The constant keeps it until the subtraction uses it up. The variable loses it, so its subtraction goes below zero and wraps. The 64 bits in the box come out the same.";
  }

  return (
    <Figure
      label="A shift and a 64-bit box"
      controls={<CountSlider count={count} onChange={setCount} />}
      caption={caption}
    >
      <div class="shift-road">
        <div class="figure-heading">A constant, in the compiler</div>
        <Row
          code={`1<<${count}`}
          value={constant.shifted}
          shown={constant.shifted.exact}
          mustFit={false}
          note="too wide, but need not fit yet"
        />
        <Row
          code={`1<<${count} - 1`}
          value={constant.decremented}
          shown={constant.decremented.exact}
          mustFit
          note="too wide: does not compile"
        />
      </div>
      <div class="shift-road">
        <div class="figure-heading">A uint64 variable, in the processor</div>
        <Row
          code={`one<<${count}`}
          value={variable.shifted}
          shown={variable.shifted.stored}
          mustFit
          note="the bit falls off"
        />
        <Row
          code={`one<<${count} - 1`}
          value={variable.decremented}
          shown={variable.decremented.stored}
          mustFit
          note="wraps around"
        />
      </div>
      <div class="shift-row shift-key" aria-hidden="true">
        <span>outside</span>
        <span>the 64 bits of a uint64</span>
      </div>
    </Figure>
  );
}
