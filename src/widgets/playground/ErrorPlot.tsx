import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ErrorPoint } from "../../core/index.ts";
import { withCommas } from "../with-commas.ts";
import "./ErrorPlot.css";

interface Props {
  readonly series: readonly ErrorPoint[];
  readonly onStep: (index: number) => void;
}

function errorText(error: number): string {
  return `${error > 0 ? "+" : ""}${Number(error.toPrecision(3))}`.replace(/^-/, "−");
}

/** The error by pass. An unseen range input picks a pass, by key or by dragging. */
export function ErrorPlot({ series, onStep }: Props): JSX.Element {
  const last = series.length - 1;
  const [picked, setPicked] = useState(Infinity);
  const at = Math.min(picked, last);
  const errors = series.map(({ error }) => error);
  const [low, high] = [Math.min(0, ...errors), Math.max(0, ...errors)];
  const x = (index: number): number => (index / last) * 100;
  const y = (error: number): number => (high > low ? ((high - error) / (high - low)) * 100 : 50);
  const curve = errors.map((error, index) => `${x(index)},${y(error)}`).join(" ");
  const { pass, error, step } = series[at];
  return (
    <figure class="error-plot">
      <div class="error-plot-scale" aria-hidden="true">
        <span>{errorText(high)}</span>
        <span>{errorText(low)}</span>
      </div>
      <div class="error-plot-area">
        <input
          type="range"
          max={last}
          value={at}
          aria-label="Error by pass"
          aria-valuetext={`${errorText(error)} on pass ${pass}`}
          onInput={({ currentTarget }) => setPicked(currentTarget.valueAsNumber)}
          onKeyDown={(event) => event.stopPropagation()}
        />
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polygon points={`0,${y(0)} ${curve} 100,${y(0)}`} />
          <line x2={100} y1={y(0)} y2={y(0)} />
          <polyline points={curve} />
        </svg>
        <span class="error-plot-cursor" style={{ left: `${x(at)}%`, top: `${y(error)}%` }} />
      </div>
      <figcaption>
        Error by pass: <b>{errorText(error)}</b> on{" "}
        <button type="button" class="link-button" onClick={() => onStep(step)}>
          pass {withCommas(pass)}
        </button>
      </figcaption>
    </figure>
  );
}
