import { formatFloat } from "../number/float-text.ts";
import { ceil, floor, modf, round, roundToEven, trunc } from "../stdlib/math/rounding.ts";
import { floatText } from "./chosen-float.ts";

/** Integers have no negative zero. */
function toInt(x: number): number {
  return trunc(x) + 0;
}

// Each is named by the Go expression that it computes.
const MODES = {
  "math.Floor(x)": floor,
  "math.Ceil(x)": ceil,
  "math.Trunc(x)": trunc,
  "math.Round(x)": round,
  "math.RoundToEven(x)": roundToEven,
  'fmt.Sprintf("%.0f", x)': (x: number): number => Number(formatFloat(x, "f", 0, 64)),
  "int(x)": toInt,
  "int(x + 0.5)": (x: number): number => toInt(x + 0.5),
};

export type RoundingMode = keyof typeof MODES;

export interface Landing {
  readonly value: number;
  readonly text: string;
  /** Whether no whole number is closer to x. */
  readonly isNearest: boolean;
}

export function landing(mode: RoundingMode, x: number): Landing {
  const value = MODES[mode](x);
  const isTie = Math.abs(modf(x)[1]) === 0.5;
  return { value, text: floatText(value), isNearest: value === round(x) || (isTie && value === trunc(x)) };
}

/** What `math.Modf` returns, as printed. */
export function modfText(x: number): string[] {
  return modf(x).map(floatText);
}

/** Consecutive whole numbers for a line that shows x: `reach` on each side of 0 if that is enough, or else of x. */
export function wholeNumbersAround(x: number, reach: number): number[] {
  const centre = Math.abs(x) <= reach ? 0 : round(x);
  return Array.from({ length: 2 * reach + 1 }, (_, index) => centre - reach + index);
}
