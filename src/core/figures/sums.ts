import { formatFloat } from "../number/float-text.ts";
import { compare, fraction } from "../number/fraction.ts";
import { exactValue } from "../number/native-float.ts";
import { floatText } from "./chosen-float.ts";

/** A decimal as a programmer would write it, and the float64 that stands for it. */
interface Written {
  readonly text: string;
  /** To 20 places. */
  readonly stored: string;
}

export interface Sum {
  readonly a: Written;
  readonly b: Written;
  /** The answer on paper. */
  readonly expected: Written;
  /** The float64 sum. */
  readonly computed: Written;
  /** "lucky" sums equal the expected float although something was rounded. */
  readonly verdict: "exact" | "lucky" | "high" | "low";
}

function written(value: number): Written {
  return { text: floatText(value), stored: formatFloat(value, "f", 20, 64) };
}

function isExact(count: number, denominator: number): boolean {
  return compare(exactValue(count / denominator), fraction(BigInt(count), BigInt(denominator))) === 0;
}

function sum(first: number, second: number, denominator: number): Sum {
  // Dividing two small whole numbers rounds once, and so gives the same float as the decimal literal.
  const [x, y, onPaper] = [first / denominator, second / denominator, (first + second) / denominator];
  const total = x + y;
  const equal = isExact(first, denominator) && isExact(second, denominator) ? "exact" : "lucky";
  return {
    a: written(x),
    b: written(y),
    expected: written(onPaper),
    computed: written(total),
    verdict: total === onPaper ? equal : total > onPaper ? "high" : "low",
  };
}

/** Every a + b where both run from 1/denominator to size/denominator, with a row for each a. */
export function sumTable(denominator: number, size: number): Sum[][] {
  const counts = Array.from({ length: size }, (_, index) => index + 1);
  return counts.map((first) => counts.map((second) => sum(first, second, denominator)));
}
