import type { JSX } from "preact";
import { asByte, type ByteSum } from "../../../core/index.ts";
import { withMinus } from "./with-minus.ts";
import "./WheelDial.css";

const VALUES = 256;
const RIM = 100;
const TRACK = 80;
const TICKS = Array.from({ length: 8 }, (_, index) => (index * VALUES) / 8);

/** Zero is at the top, and values rise clockwise. */
function place(value: number, radius: number): { x: number; y: number } {
  const angle = (2 * Math.PI * value) / VALUES;
  return { x: Number((radius * Math.sin(angle)).toFixed(2)), y: Number((-radius * Math.cos(angle)).toFixed(2)) };
}

function point(value: number, radius: number): string {
  const { x, y } = place(value, radius);
  return `${x} ${y}`;
}

function arc(from: number, to: number, radius: number): string {
  const flags = `${Number(Math.abs(to - from) > VALUES / 2)} ${Number(to > from)}`;
  return `M${point(from, radius)}A${radius} ${radius} 0 ${flags} ${point(to, radius)}`;
}

export function WheelDial({ sum, signed }: { readonly sum: ByteSum; readonly signed: boolean }): JSX.Element {
  const { a, b, exact, stored } = sum;
  const lowest = signed ? VALUES / 2 : 0;
  const seam = lowest - 0.5;
  const [start, end] = [place(a, TRACK), place(exact, TRACK)];
  const hasWrapped = exact !== stored;
  const label = `A wheel with an arrow from ${a} to ${stored}, which ${hasWrapped ? "crosses" : "does not cross"} the seam`;
  const name = (value: number): string => withMinus(asByte(value, signed));
  return (
    <svg class="wheel" viewBox="-145 -135 290 270" role="img" aria-label={label} data-wrapped={hasWrapped}>
      <circle class="wheel-rim" r={RIM} />
      {signed && <path class="wheel-negative" d={arc(seam, VALUES - 0.5, RIM)} />}
      {TICKS.filter((tick) => tick !== lowest).map((tick) => (
        <>
          <path class="wheel-tick" d={`M${point(tick, RIM - 5)}L${point(tick, RIM + 5)}`} />
          <text {...place(tick, RIM + 23)}>{name(tick)}</text>
        </>
      ))}
      <path class="wheel-seam" d={`M${point(seam, TRACK - 14)}L${point(seam, RIM + 30)}`} />
      <text class="wheel-end" {...place(seam - 7, RIM + 21)}>
        {name(lowest - 1)}
      </text>
      <text class="wheel-end" {...place(seam + 8, RIM + 21)}>
        {name(lowest)}
      </text>
      <text class="wheel-end" {...place(seam, TRACK - 23)}>
        seam
      </text>
      <path class="wheel-journey" d={arc(a, exact, TRACK)} />
      <circle class="wheel-start" cx={start.x} cy={start.y} r="4" />
      <path
        class="wheel-head"
        d="M3 0L-9 -7V7Z"
        transform={`translate(${end.x} ${end.y}) rotate(${(360 * exact) / VALUES + (b < 0 ? 180 : 0)})`}
      />
      <text y="-20">
        {withMinus(a)} + {withMinus(b)}
      </text>
      <text class="wheel-result" y="10">
        {withMinus(stored)}
      </text>
    </svg>
  );
}
