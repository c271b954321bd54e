import { bitLength } from "../../number/fraction.ts";
import { multiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Target } from "../../target.ts";
import { frexp, ldexp } from "./representation.ts";

const FRACTION_BITS = 1216;
const FOUR_OVER_PI_DIGITS =
  "0x1" +
  "45f306dc9c882a53f84eafa3ea69bb81b6c52b3278872083fca2c757bd778ac36e48dc74849ba5c00c925dd413a32439fc3bd6" +
  "3962534e7dd1046bea5d768909d338e04d68befc827323ac7306a673e93908bf177bf250763ff12fffbc0b301fde5e2316b414" +
  "da3eda6cfd9e4f96136e9e8c7ecd3cbfd45aea4f758fd7cbe2f67a0e73ef14a525d4d7f6bf623f1aba10ac06608df8f6d757";
const FOUR_OVER_PI = /* @__PURE__ */ BigInt(FOUR_OVER_PI_DIGITS);

/** A constant as a sum, whose first two parts are short enough to be multiplied exactly. */
type Parts = readonly [number, number, number];

const QUARTER_PI: Parts = [0.7853981256484985, 3.774894707930798e-8, 2.6951514290790595e-15];
const PI: Parts = [3.141592502593994, 1.5099578831723193e-7, 1.0780605716316238e-14];

/** The angle is quadrant × π/2 + rest, give or take whole turns. The rest is within π/4 of zero. */
export interface ReducedAngle {
  readonly quadrant: number;
  readonly rest: number;
}

/** For a finite angle that is not negative. */
export function reduceToQuadrant(angle: number, target: Target): ReducedAngle {
  if (angle < 2 ** 29) {
    const quadrant = (Math.floor(angle * 1.2732395447351628) + 1) >> 1;
    return { quadrant: quadrant & 3, rest: subtractMultiple(angle, 2 * quadrant, QUARTER_PI, target) };
  }
  const turn = fractionOfPeriod(angle, 3);
  const octant = Number(turn >> 125n);
  // Go moves the upper word past the octant but leaves the lower one in place, so three bits appear twice.
  const within = (BigInt.asUintN(64, turn >> 61n) << 64n) | BigInt.asUintN(64, turn);
  return { quadrant: ((octant + 1) >> 1) & 3, rest: (truncatedFraction(within) - (octant & 1)) * (Math.PI / 4) };
}

/** The angle less a multiple of π. */
export function reduceByPi(angle: number, target: Target): number {
  if (!(angle >= 2 ** 30)) return subtractMultiple(angle, (angle / Math.PI + 0.5) | 0, PI, target);
  const fraction = truncatedFraction(fractionOfPeriod(angle, 2));
  return Math.PI * (fraction > 0.5 ? fraction - 1 : fraction);
}

/** Cody and Waite's reduction. */
function subtractMultiple(angle: number, count: number, parts: Parts, target: Target): number {
  let rest = angle;
  for (const part of parts) rest = multiplyAdd(-count, part, rest, target);
  return rest;
}

/**
 * Payne and Hanek's reduction: 128 bits of the fraction of angle / period, for a period of 2^doublings × π/4.
 * Only a window of 192 bits of 4/π can affect them.
 */
function fractionOfPeriod(angle: number, doublings: number): bigint {
  const [fraction, exponent] = frexp(angle);
  const windowEnd = exponent - 53 - doublings + 192;
  const digits = BigInt.asUintN(192, FOUR_OVER_PI >> BigInt(FRACTION_BITS - windowEnd));
  return BigInt.asUintN(128, (digits * BigInt(fraction * 2 ** 53)) >> 64n);
}

function truncatedFraction(bits: bigint): number {
  const dropped = bitLength(bits) - 53;
  return ldexp(Number(bits >> BigInt(dropped)), dropped - 128);
}
