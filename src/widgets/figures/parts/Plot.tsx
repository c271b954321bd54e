import type { JSX } from "preact";
import { type Axis, scaleOf } from "./axis.ts";
import { Chart, type ChartProps, type ChartTone } from "./Chart.tsx";
import "./Plot.css";

export interface Series {
  readonly name: string;
  /** A point that is not finite leaves a gap. */
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly kind?: "line" | "steps" | "points";
  readonly tone?: ChartTone;
}

interface Band {
  readonly from: number;
  readonly to: number;
  readonly name: string;
}

interface PlotProps extends ChartProps {
  readonly x: Axis;
  readonly y: Axis;
  /** At most four, which is how many dashes and shapes there are to tell them apart. */
  readonly series: readonly Series[];
  /** An upright line, with a dot on it if `y` is given. */
  readonly marker?: { readonly x: number; readonly y?: number; readonly label?: string };
  /** Hatched stretches of the x axis. */
  readonly bands?: readonly Band[];
}

const TONES: readonly ChartTone[] = ["kept", "lost", "good", "sign"];

/** Hatching would show a seam where two bands touch. */
function joined(bands: readonly Band[]): Band[] {
  const runs: Band[] = [];
  for (const band of bands) {
    const last = runs.at(-1);
    if (last?.to === band.from) runs[runs.length - 1] = { ...last, to: band.to };
    else runs.push(band);
  }
  return runs;
}

function pathOf(places: Series["points"], kind: Series["kind"]): string {
  let isJoined = false;
  const moves = places.map(([x, y]) => {
    const wasJoined = isJoined;
    isJoined = Number.isFinite(x + y);
    if (!isJoined) return "";
    if (kind === "points" || !wasJoined) return `M${x} ${-y}h.001`;
    return kind === "steps" ? `H${x}V${-y}` : `L${x} ${-y}`;
  });
  return moves.join("");
}

/** A point is a very short stroke, whose cap keeps its shape however the picture is stretched. */
function Stroke({ series, index, path }: { series: Series; index: number; path: string }): JSX.Element {
  const isPoints = series.kind === "points";
  return (
    <g class={isPoints ? "plot-points" : "plot-line"} data-tone={series.tone ?? TONES[index]} data-style={index}>
      <path d={path} />
      {isPoints && index > 1 && <path class="plot-hole" d={path} />}
    </g>
  );
}

export function Plot({ x, y, series, marker, bands = [], ...frame }: PlotProps): JSX.Element {
  const [across, up] = [x, y].map((axis, part) =>
    scaleOf(
      axis,
      series.flatMap(({ points }) => points.map((point) => point[part])),
    ),
  );
  const legend = (
    <>
      {series.length > 1 &&
        series.map((each, index) => (
          <span>
            <svg class="plot-key" viewBox="0 0 26 10">
              <Stroke series={each} index={index} path={each.kind === "points" ? "M20 5h.001" : "M0 5H26"} />
            </svg>
            {each.name}
          </span>
        ))}
      {[...new Set(bands.map(({ name }) => name))].map((name) => (
        <span>
          <i class="plot-band" />
          {name}
        </span>
      ))}
    </>
  );
  const marks = (
    <>
      {joined(bands).map(({ from, to }) => (
        <div
          class="plot-band"
          style={{
            left: `${Math.max(across.percent(from), 0)}%`,
            right: `${Math.max(100 - across.percent(to), 0)}%`,
          }}
        />
      ))}
      <svg class="plot" viewBox="0 -100 100 100" preserveAspectRatio="none">
        {series.map((each, index) => {
          const places = each.points.map(([a, b]) => [across.percent(a), up.percent(b)] as const);
          return <Stroke series={each} index={index} path={pathOf(places, each.kind)} />;
        })}
      </svg>
      {marker && (
        <div class="plot-marker" style={{ "--at": across.percent(marker.x) }}>
          {marker.label && <span>{marker.label}</span>}
          {marker.y !== undefined && <i style={{ bottom: `${up.percent(marker.y)}%` }} />}
        </div>
      )}
    </>
  );
  return (
    <Chart
      {...frame}
      xLabel={x.label}
      yLabel={y.label}
      xTicks={across.ticks}
      yTicks={up.ticks}
      legend={legend}
      marks={marks}
    />
  );
}
