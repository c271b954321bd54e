import type { ComponentChildren, JSX } from "preact";
import type { Scale } from "./axis.ts";
import "./Chart.css";

export type ChartTone = "kept" | "lost" | "good" | "sign" | "quiet";

export interface ChartProps {
  /** Says what the picture shows, to those who cannot see it. */
  readonly label: string;
  /** In rem. */
  readonly height?: number;
  /** Laid over the area between the axes. */
  readonly children?: ComponentChildren;
}

interface FrameProps extends ChartProps {
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xTicks: Scale["ticks"];
  readonly yTicks: Scale["ticks"];
  readonly legend: ComponentChildren;
  readonly marks: ComponentChildren;
}

/** The axes of a plot or histogram. Its text is HTML, so it keeps its size at every width. */
export function Chart(props: FrameProps): JSX.Element {
  const { label, height = 13, xLabel, yLabel, xTicks, yTicks, legend, marks, children } = props;
  const tickLength = Math.max(4, ...yTicks.map(({ text }) => text.length));
  return (
    <div class="chart" style={{ "--height": `${height}rem`, "--tick-length": tickLength }}>
      <div class="chart-top" aria-hidden="true">
        <b>{yLabel}</b>
        {legend}
      </div>
      <div class="chart-area">
        <div class="chart-picture" role="img" aria-label={label}>
          {yTicks.map(({ at, text }) => (
            <div class="chart-y" style={{ bottom: `${at}%` }}>
              <span>{text}</span>
            </div>
          ))}
          {xTicks.map(({ at, text }) => (
            <div class="chart-x" style={{ "--at": at }}>
              <span>{text}</span>
            </div>
          ))}
          {marks}
        </div>
        {children}
      </div>
      <b class="chart-bottom" aria-hidden="true">
        {xLabel}
      </b>
    </div>
  );
}
