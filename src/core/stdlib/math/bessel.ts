import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import { type Integer, wrap } from "../../number/integer.ts";
import type { Host } from "../../run/library.ts";
import { type Target, wordBits } from "../../target.ts";
import { ORDER_ONE, ORDER_ZERO } from "./bessel-tables.ts";
import { log } from "./log.ts";
import { polynomial, rational } from "./polynomial.ts";
import { isInfinite } from "./representation.ts";
import { cos, sin } from "./trigonometric.ts";

const TWO_OVER_PI = 0.6366197723675814;
const INVERSE_ROOT_PI = 0.5641895835477563;
const LOG_OF_LARGEST = 709.782712893384;

type Machine = Pick<Host, "target" | "spend">;

export function j0(x: number, target: Target): number {
  const size = Math.abs(x);
  if (!(size < 2)) return asymptotic("J", 0, size, target);
  const square = x * x;
  if (size < 2 ** -13) return multiplyAdd(-x / 4, x, 1, target);
  const numerator = square * polynomial(square, ORDER_ZERO.firstKindNumerator, target);
  const ratio = numerator / polynomial(square, ORDER_ZERO.firstKindDenominator, target);
  if (size < 1) return multiplyAdd(square, ratio - 0.25, 1, target);
  return multiplyAdd(square, ratio, (1 + x / 2) * (1 - x / 2), target);
}

export function j1(x: number, target: Target): number {
  const size = Math.abs(x);
  if (size === 0 || size === Infinity) return 0;
  if (!(size < 2)) return Math.sign(x) * asymptotic("J", 1, size, target);
  // Go leaves the sign out here.
  if (size < 2 ** -27) return size / 2;
  const square = x * x;
  const numerator = square * polynomial(square, ORDER_ONE.firstKindNumerator, target) * x;
  return x / 2 + numerator / polynomial(square, ORDER_ONE.firstKindDenominator, target);
}

export function y0(x: number, target: Target): number {
  if (x >= 2) return asymptotic("Y", 0, x, target);
  const { secondKind } = ORDER_ZERO;
  if (x <= 2 ** -27) return multiplyAdd(TWO_OVER_PI, log(x, target), secondKind.numerator[0], target);
  return multiplyAdd(TWO_OVER_PI * j0(x, target), log(x, target), rational(x * x, secondKind, target), target);
}

export function y1(x: number, target: Target): number {
  if (x < 0) return NaN;
  if (x >= 2) return asymptotic("Y", 1, x, target);
  if (x <= 2 ** -54) return -TWO_OVER_PI / Math.abs(x);
  const singular = TWO_OVER_PI * multiplyAdd(j1(x, target), log(x, target), -1 / x, target);
  return multiplyAdd(x, rational(x * x, ORDER_ONE.secondKind, target), singular, target);
}

/** From 2 on. */
function asymptotic(kind: "J" | "Y", order: 0 | 1, x: number, target: Target): number {
  if (isInfinite(x)) return 0;
  const { ranges } = order === 0 ? ORDER_ZERO : ORDER_ONE;
  const range = ranges.find(({ from }) => x >= from);
  if (!range) return NaN;

  const [sum, difference] = sineWithCosine(x, target);
  // √2 times the cosine and the sine of the phase, x − (2 × order + 1) × π/4.
  const [cosine, sine] = order === 0 ? [sum, difference] : [difference, -sum];
  if (x > 2 ** 129) return damped(kind === "J" ? cosine : sine, x);

  const p = 1 + rational(1 / (x * x), range.p, target);
  const q = (order / 2 - 0.125 + rational(1 / (x * x), range.q, target)) / x;
  if (kind === "J") return damped(multiplyAdd(-q, sine, p * cosine, target), x);
  // The formula is the same for both orders, but the compiler fuses a different product in each.
  return damped(order === 0 ? multiplyAdd(q, cosine, p * sine, target) : multiplyAdd(p, sine, q * cosine, target), x);
}

/** sin x + cos x and sin x − cos x. The one that cancels is recovered from their product, −cos 2x. */
function sineWithCosine(x: number, target: Target): [sum: number, difference: number] {
  const [sine, cosine] = [sin(x, target), cos(x, target)];
  const [sum, difference] = [sine + cosine, sine - cosine];
  if (x >= Number.MAX_VALUE / 2) return [sum, difference];
  const product = -cos(2 * x, target);
  return sine * cosine < 0 ? [product / difference, difference] : [sum, product / sum];
}

function damped(wave: number, x: number): number {
  return (INVERSE_ROOT_PI * wave) / Math.sqrt(x);
}

/** The size of an order as Go negates it, which leaves the most negative `int` as it is, and that size modulo 4. */
function sizeOfOrder(n: Integer, target: Target): [order: number, quarter: number] {
  const size = wrap(BigInt(n < 0 ? -n : n), { bits: wordBits(target), signed: true });
  return [Number(size), Number(size & 3n)];
}

export function jn(n: Integer, x: number, machine: Machine): number {
  const { target } = machine;
  if (n === 0 || Number.isNaN(x)) return j0(x, target);
  if (x === 0 || isInfinite(x)) return 0;
  const [order, quarter] = sizeOfOrder(n, target);
  const argument = n < 0 ? -x : x;
  if (order === 1) return j1(argument, target);

  const size = Math.abs(x);
  const sign = argument < 0 && quarter & 1 ? -1 : 1;
  if (order > size) return sign * (size < 2 ** -29 ? firstTaylorTerm(order, size) : recurDown(order, size, machine));
  return sign * (size >= 2 ** 302 ? farWave(quarter, size, target) : recurUp("J", order, size, machine));
}

export function yn(n: Integer, x: number, machine: Machine): number {
  const { target } = machine;
  if (n === 0 || !(x >= 0 && x < Infinity)) return y0(x, target);
  const [order, quarter] = sizeOfOrder(n, target);
  const sign = n < 0 && quarter & 1 ? -1 : 1;
  return sign * (x >= 2 ** 302 && order !== 1 ? farWave(quarter + 1, x, target) : recurUp("Y", order, x, machine));
}

/** So far out that only the first term of the expansion counts. Each order lags the last by a quarter turn. */
function farWave(quarterTurns: number, x: number, target: Target): number {
  const wave = sin(x, target) + (quarterTurns & 1 ? -cos(x, target) : cos(x, target));
  return damped(quarterTurns & 2 ? -wave : wave, x);
}

/** (x/2)^order / order! */
function firstTaylorTerm(order: number, x: number): number {
  if (order > 33) return 0;
  let [power, factorial] = [1, 1];
  for (let count = 1; count <= order; count++) {
    power *= x / 2;
    factorial *= count;
  }
  return power / factorial;
}

/** Go doubles orders as `int`s. No run is long enough to overflow 64 bits. */
function doubled(order: number, target: Target): number {
  return wordBits(target) === 32 ? order << 1 : 2 * order;
}

function recurUp(kind: "J" | "Y", order: number, x: number, machine: Machine): number {
  const { target } = machine;
  let [previous, current] = kind === "J" ? [j0(x, target), j1(x, target)] : [y0(x, target), y1(x, target)];
  for (let reached = 1; reached < order && current !== -Infinity; reached++) {
    machine.spend(1);
    [previous, current] = [current, multiplyAdd(doubled(reached, target) / x, current, -previous, target)];
  }
  return current;
}

/** Miller's algorithm, for orders above x, where the upward recurrence is unstable. */
function recurDown(order: number, x: number, machine: Machine): number {
  const { target } = machine;
  let ratio = ratioToLowerOrder(order, x, machine);
  const mayOverflow = order * log((2 / x) * order, target) >= LOG_OF_LARGEST;
  let [higher, current] = [ratio, 1];
  for (let reached = order - 1; reached > 0; reached--) {
    machine.spend(1);
    [higher, current] = [current, (current * doubled(reached, target)) / x - higher];
    if (mayOverflow && current > 1e100) [higher, ratio, current] = [higher / current, ratio / current, 1];
  }
  return (ratio * j0(x, target)) / current;
}

/** J(order) / J(order − 1) as a continued fraction, taken deep enough for its denominators to pass 10^9. */
function ratioToLowerOrder(order: number, x: number, machine: Machine): number {
  const { target } = machine;
  let term = doubled(order, target) / x;
  let [previous, denominator] = [1, term];
  let depth = 0;
  do {
    machine.spend(1);
    depth++;
    term += 2 / x;
    [previous, denominator] = [denominator, multiplyAdd(term, denominator, -previous, target)];
  } while (denominator < 1e9);

  let ratio = 0;
  for (; depth >= 0; depth--) {
    machine.spend(1);
    ratio = 1 / (doubled(order + depth, target) / x - ratio);
  }
  return ratio;
}
