import type { JSX } from "preact";
import { type Axis, type Scale, scaleOf } from "./axis.ts";
import { Chart, type ChartProps } from "./Chart.tsx";
import "./Histogram.css";

interface Bar {
  readonly value: number;
  /** Under the bar. Labels are thinned out until they fit a phone. */
  readonly label?: string;
  /** Hatched, or crossed if it has no height. */
  readonly isMarked?: boolean;
  /** A height to compare with, drawn as a line across the bar. */
  readonly expected?: number;
}

interface HistogramProps extends ChartProps {
  readonly bars: readonly Bar[];
  /** With both ends given, the bars divide that range evenly and need no labels. */
  readonly x: Axis;
  readonly y: Axis;
  /** For the legend. */
  readonly markedName?: string;
  readonly expectedName?: string;
}

const CHARACTERS_ACROSS_A_PHONE = 36;

function ticksUnder(bars: readonly Bar[]): Scale["ticks"] {
  const ticks = bars.flatMap(({ label }, index) =>
    label ? { at: (100 * (index + 0.5)) / bars.length, text: label } : [],
  );
  const room = 2 + Math.max(...ticks.map(({ text }) => text.length));
  const every = Math.ceil((ticks.length * room) / CHARACTERS_ACROSS_A_PHONE);
  return ticks.filter((_, index) => index % every === 0);
}

export function Histogram({ bars, x, y, markedName, expectedName, ...frame }: HistogramProps): JSX.Element {
  const heights = bars.flatMap(({ value, expected = 0 }) => [value, expected]);
  const up = scaleOf({ min: 0, ...y }, heights);
  const xTicks = x.min !== undefined && x.max !== undefined ? scaleOf(x, []).ticks : ticksUnder(bars);
  const height = (value: number): string => `${Math.min(up.percent(value), 100)}%`;

  const legend = (
    <>
      {markedName && (
        <span>
          <i class="histogram-bar marked" />
          {markedName}
        </span>
      )}
      {expectedName && (
        <span>
          <i class="histogram-expected" />
          {expectedName}
        </span>
      )}
    </>
  );
  const marks = (
    <div class="histogram">
      {bars.map(({ value, isMarked, expected }) => (
        <div>
          {value > 0 && (
            <i class={isMarked ? "histogram-bar marked" : "histogram-bar"} style={{ height: height(value) }} />
          )}
          {value === 0 && isMarked && <b data-tone="lost">×</b>}
          {expected !== undefined && <i class="histogram-expected" style={{ bottom: height(expected) }} />}
        </div>
      ))}
    </div>
  );
  return (
    <Chart
      {...frame}
      xLabel={x.label}
      yLabel={y.label}
      xTicks={xTicks}
      yTicks={up.ticks}
      legend={legend}
      marks={marks}
    />
  );
}
