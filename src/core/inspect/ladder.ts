import { decodeFloat } from "../number/float-format.ts";
import { abs, compare, dyadic, floor, fraction, type Fraction } from "../number/fraction.ts";
import { integerRange, wrap } from "../number/integer.ts";
import { infinityRank, nearestRank, patternOfRank, rankOf, splitFloat } from "./float-patterns.ts";
import type { NamedFloat, NamedInteger, NumberFormat } from "./formats.ts";

/** A format's values in order, numbered so that zero is rung 0 and neighbours differ by one. */
export interface Ladder {
  readonly lowest: bigint;
  readonly highest: bigint;
  readonly rungOf: (pattern: bigint) => bigint;
  readonly patternAt: (rung: bigint) => bigint;
  /** An infinity stands where the next float would if the exponent had room. */
  readonly valueAt: (rung: bigint) => Fraction;
  /** The power of two that separates a rung from the one above it. */
  readonly gapAbove: (rung: bigint) => number;
  /** The lowest rung that is not below the value, which need not be in lowest terms. It may be off the ladder. */
  readonly rungFrom: (value: Fraction) => bigint;
}

function integerLadder(format: NamedInteger): Ladder {
  const { min, max } = integerRange(format);
  return {
    lowest: min,
    highest: max,
    rungOf: (pattern) => wrap(pattern, format),
    patternAt: (rung) => BigInt.asUintN(format.bits, rung),
    valueAt: (rung) => fraction(rung),
    gapAbove: () => 0,
    rungFrom: ({ numerator, denominator }) => -floor({ numerator: -numerator, denominator }),
  };
}

function floatLadder(format: NamedFloat): Ladder {
  const highest = infinityRank(format);
  function valueAt(rung: bigint): Fraction {
    const { significand, exponent } = decodeFloat(abs(rung), format);
    const size = abs(rung) === highest ? 1n << BigInt(format.fractionBits) : significand;
    return dyadic(rung < 0n ? -size : size, exponent);
  }
  return {
    lowest: -highest,
    highest,
    rungOf: (pattern) => {
      const parts = splitFloat(pattern, format);
      return parts.negative ? -rankOf(parts, format) : rankOf(parts, format);
    },
    patternAt: (rung) => patternOfRank(abs(rung), rung < 0n, format),
    valueAt,
    gapAbove: (rung) => decodeFloat(rung < 0n ? -rung - 1n : rung, format).exponent,
    rungFrom: (value) => {
      const nearest = nearestRank(value, format) * (value.numerator < 0n ? -1n : 1n);
      return compare(valueAt(nearest), value) < 0 ? nearest + 1n : nearest;
    },
  };
}

export function ladderOf(format: NumberFormat): Ladder {
  return format.kind === "float" ? floatLadder(format) : integerLadder(format);
}
