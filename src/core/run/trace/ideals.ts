import { bitLength, fraction, type Fraction } from "../../number/fraction.ts";
import type { FloatOperator } from "../float-arithmetic.ts";
import type { Value } from "../values.ts";
import { EXACT_OPERATIONS } from "./losses.ts";

interface Pairing {
  readonly value: Value;
  readonly ideal: Fraction;
}

/** Past this size a fraction costs more than it tells. */
const MOST_BITS = 1200;

/**
 * Remembers, beside floats, what exact arithmetic on the program's literals would have given. The ideals live
 * outside the values, so no other code has to know of them. Each is paired with the float that it was made for,
 * and so is ignored once a cell has changed behind its back.
 */
export class Ideals {
  private latest: Pairing | undefined;
  private cells: WeakMap<Value[], (Pairing | undefined)[]> | undefined = new WeakMap();

  /** Forgets everything, and follows nothing from now on. */
  stop(): void {
    this.cells = this.latest = undefined;
  }

  /** The ideal of the value that was computed or loaded last. A whole number with no history is its own. */
  of(value: Value): Fraction | undefined {
    if (!this.cells) return undefined;
    if (this.latest?.value === value) return this.latest.ideal;
    return typeof value === "bigint" || Number.isSafeInteger(value) ? fraction(BigInt(value as number)) : undefined;
  }

  computed(value: Value, ideal: Fraction | undefined): void {
    const isKept = this.cells && ideal && bitLength(ideal.numerator) + bitLength(ideal.denominator) <= MOST_BITS;
    this.latest = isKept ? { value, ideal } : undefined;
  }

  load(cells: Value[], index: number): Value {
    this.latest = this.cells?.get(cells)?.[index];
    return cells[index];
  }

  store(cells: Value[], index: number, value: Value): void {
    cells[index] = value;
    const pairing = this.latest?.value === value ? this.latest : undefined;
    const pairings = this.cells?.get(cells) ?? (pairing && []);
    if (!pairings) return;
    pairings[index] = pairing;
    this.cells?.set(cells, pairings);
  }
}

export function idealResult(
  operator: FloatOperator,
  a: Fraction | undefined,
  b: Fraction | undefined,
): Fraction | undefined {
  return a && b && !(operator === "/" && b.numerator === 0n) ? EXACT_OPERATIONS[operator](a, b) : undefined;
}
