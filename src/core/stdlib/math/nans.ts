import { bitsOfFloat, QUIET_BIT, SIGN_BIT } from "../../run/float-bits.ts";
import { type Float, MarkedNaN } from "../../run/values.ts";
import type { Target } from "../../target.ts";
import { copySign, signBit } from "./representation.ts";

/** Which NaN a function returns for a NaN. Every rule leaves `math.NaN()` as it is. */
export type NaNRule = (argument: MarkedNaN, target: Target) => Float;

/** The function returns its argument before it computes anything. */
export function kept(argument: MarkedNaN): Float {
  return argument;
}

/** The function returns `math.NaN()`. */
export function replaced(): Float {
  return NaN;
}

/** The NaN passes through arithmetic. */
export function quieted(argument: MarkedNaN): Float {
  return new MarkedNaN(argument.bits | QUIET_BIT);
}

/** The assembly for amd64 reads the sign bit first, and so takes a negative NaN for a negative number. */
export function afterSignTest(rule: NaNRule): NaNRule {
  return (argument, target) => (target === "amd64" && hasSignBit(argument) ? NaN : rule(argument, target));
}

/** For a function that is one instruction on these targets, and works on the bits elsewhere. */
export function quietedOn(...targets: Target[]): NaNRule {
  return (argument, target) => (targets.includes(target) ? quieted(argument) : argument);
}

export function hasSignBit(value: Float): boolean {
  return typeof value === "number" ? signBit(value) : value.bits >= SIGN_BIT;
}

export function withSignBit(value: Float, negative: boolean): Float {
  if (typeof value === "number" && !Number.isNaN(value)) return copySign(value, negative ? -1 : 1);
  return new MarkedNaN((bitsOfFloat(value, 64) & ~SIGN_BIT) | (negative ? SIGN_BIT : 0n));
}
