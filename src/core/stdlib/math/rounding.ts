import { copySign } from "./representation.ts";

// JavaScript defines these three exactly as Go does, signed zeros included.
export const floor: (x: number) => number = Math.floor;
export const ceil: (x: number) => number = Math.ceil;
export const trunc: (x: number) => number = Math.trunc;

/** A tie goes away from zero, whereas `Math.round` sends it toward +Inf. */
export function round(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

export function roundToEven(x: number): number {
  return Math.abs(x - trunc(x)) === 0.5 ? 2 * round(x / 2) : round(x);
}

/** Both parts have the sign of x. */
export function modf(x: number): [integer: number, fractional: number] {
  return [trunc(x), copySign(x - trunc(x), x)];
}

/** What is left of x after the nearest multiple of y; of two such multiples, the even one. */
export function remainder(x: number, y: number): number {
  const step = Math.abs(y);
  let rest = Math.abs(x) % (2 * step);
  if (rest > step - rest) {
    rest -= step;
    if (rest >= step - rest) rest -= step;
  }
  return copySign(1, x) * rest;
}
