import { abs, type Fraction } from "../../number/fraction.ts";
import { gcd } from "../../number/gcd.ts";
import type { Host } from "../../run/library.ts";
import { fieldsAt } from "../methods.ts";
import { progressOf, spendOnProduct } from "./budget.ts";
import { intState, intValue, newInt, setInt, type IntStruct } from "./int-storage.ts";
import { nonZero } from "./number-theory.ts";

/** A denominator of 0 stands for 1, so that the zero value is a number. */
type RatStruct = [numerator: IntStruct, denominator: IntStruct];
export type RatPointer = RatStruct | null;

export function newRat(): RatStruct {
  return [newInt(), newInt()];
}

export function numeratorOf(x: RatPointer): bigint {
  return intValue(fieldsAt(x)[0]);
}

export function denominatorOf(x: RatPointer): bigint {
  return abs(intValue(fieldsAt(x)[1])) || 1n;
}

/** As it is stored, which need not be in lowest terms: a program can change either part through Num and Denom. */
export function storedFraction(host: Host, x: RatPointer): Fraction {
  const [numerator, denominator] = fieldsAt(x);
  spendOnProduct(host, intState(numerator).bits + intState(denominator).bits);
  return { numerator: numeratorOf(x), denominator: denominatorOf(x) };
}

export function isKnownReduced(x: RatPointer): boolean {
  const [numerator, denominator] = fieldsAt(x);
  return intState(numerator).coprime === denominator[0];
}

export function reducedFraction(host: Host, x: RatPointer): Fraction {
  const stored = storedFraction(host, x);
  return isKnownReduced(x) ? stored : lowestTerms(host, stored.numerator, stored.denominator);
}

export function lowestTerms(host: Host, numerator: bigint, denominator: bigint): Fraction {
  const common = gcd(numerator, nonZero(denominator), progressOf(host));
  const divisor = denominator < 0n ? -common : common;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function setRat(host: Host, z: RatPointer, value: Fraction, isReduced: boolean = true): RatStruct {
  const struct = fieldsAt(z);
  const numerator = intState(setInt(host, struct[0], value.numerator));
  const denominator = intState(setInt(host, struct[1], value.denominator));
  if (isReduced) numerator.coprime = denominator;
  return struct;
}
