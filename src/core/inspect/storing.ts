import { roundToFormat } from "../number/float-format.ts";
import { fraction, truncate } from "../number/fraction.ts";
import { wrap } from "../number/integer.ts";
import { infinityRank, nearestRank, patternOfRank, quantityOfFloat, quietBit } from "./float-patterns.ts";
import type { NamedFloat, NamedInteger, NumberFormat } from "./formats.ts";
import { type Finite, finite, type Quantity } from "./quantity.ts";

export type Fate = "exact" | "rounded up" | "rounded down" | "overflows" | "underflows" | "truncated" | "wraps";

export interface Stored {
  readonly pattern: bigint;
  readonly fate: Fate;
  readonly wasTie?: boolean;
}

/** Undefined where the format has nothing for it: an integer has no infinity and no NaN. */
export function store(quantity: Quantity, format: NumberFormat): Stored | undefined {
  if (format.kind === "integer") return quantity.kind === "finite" ? storeInteger(quantity, format) : undefined;
  if (quantity.kind === "finite") return storeFloat(quantity, format);
  const rank = infinityRank(format) | (quantity.kind === "nan" ? quietBit(format) : 0n);
  return { pattern: patternOfRank(rank, quantity.negative, format), fate: "exact" };
}

function storeInteger({ exact }: Finite, format: NamedInteger): Stored {
  const whole = truncate(exact);
  const fate = wrap(whole, format) !== whole ? "wraps" : exact.denominator === 1n ? "exact" : "truncated";
  return { pattern: BigInt.asUintN(format.bits, whole), fate };
}

function storeFloat({ exact, negative }: Finite, format: NamedFloat): Stored {
  const rank = nearestRank(exact, format);
  const pattern = patternOfRank(rank, negative, format);
  const { rounding } = roundToFormat(exact, format);
  if (rounding.kind !== "rounded") return { pattern, fate: rounding.kind === "exact" ? "exact" : "overflows" };
  return { pattern, fate: rank === 0n ? "underflows" : `rounded ${rounding.direction}`, wasTie: rounding.wasTie };
}

export function quantityOf(pattern: bigint, format: NumberFormat): Quantity {
  return format.kind === "float" ? quantityOfFloat(pattern, format) : finite(fraction(wrap(pattern, format)));
}
