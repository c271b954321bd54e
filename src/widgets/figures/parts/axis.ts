export interface Axis {
  readonly label: string;
  /** An end that is left out follows the data. */
  readonly min?: number;
  readonly max?: number;
  readonly ticks?: readonly number[];
  readonly text?: (value: number) => string;
  /** Equal steps for equal ratios. Values must be above zero. */
  readonly log?: boolean;
}

export interface Scale {
  /** From 0 at the low end to 100 at the high one. */
  readonly percent: (value: number) => number;
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
}

/** As many as fit across a phone. */
const MOST_STEPS = 5;

function roundStep(span: number): number {
  const rough = span / MOST_STEPS;
  const decade = Number(`1e${Math.floor(Math.log10(rough))}`);
  return decade * ([1, 2, 5].find((factor) => factor * decade >= rough * 0.999) ?? 10);
}

function tickText(value: number): string {
  const size = Math.abs(value);
  const text = size !== 0 && (size >= 1e6 || size < 1e-3) ? value.toExponential() : String(value);
  return text.replace("e+", "e").replace(/^-/, "−");
}

/** Lays out an axis, with round ends and ticks wherever they are not given. */
export function scaleOf({ min, max, ticks, text = tickText, log }: Axis, values: readonly number[]): Scale {
  const stretch = log ? Math.log10 : Number;
  const known = [...values, min ?? NaN, max ?? NaN].map(stretch).filter(Number.isFinite);
  let low = min === undefined ? Math.min(...known) : stretch(min);
  let high = max === undefined ? Math.max(...known) : stretch(max);
  if (known.length === 0) [low, high] = [0, 1];
  if (low === high) {
    const margin = Math.abs(low) || 1;
    [low, high] = [min === undefined ? low - margin : low, high + margin];
  }
  const step = Math.max(roundStep(high - low), log ? 1 : 0);
  if (min === undefined) low = Math.floor(low / step) * step;
  if (max === undefined) high = Math.ceil(high / step) * step;

  const first = Math.ceil(low / step - 1e-9);
  const roundTicks = Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => {
    // Three steps of 0.1 must be labelled 0.3.
    const value = Number(((first + index) * step).toPrecision(14));
    return log ? Number(`1e${value}`) : value;
  });
  const percent = (value: number): number => Math.round((1e4 * (stretch(value) - low)) / (high - low)) / 100;
  return { percent, ticks: (ticks ?? roundTicks).map((value) => ({ at: percent(value), text: text(value) })) };
}
