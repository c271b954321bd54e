import { abs } from "../../number/fraction.ts";
import { extendedGcd, gcd } from "../../number/gcd.ts";
import { toInteger, type Integer } from "../../number/integer.ts";
import type { Host, Native } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import type { Value } from "../../run/values.ts";
import { promisedMethod } from "../methods.ts";
import { boxedPointer } from "../new-error.ts";
import { checkSize, progressOf, spendOnPass, spendOnProduct } from "./budget.ts";
import {
  copyInt,
  intMagnitude,
  intState,
  intValue,
  newInt,
  setInt,
  setSignAndMagnitude,
  type IntPointer,
  type IntState,
} from "./int-storage.ts";
import {
  binomial,
  compareIntegers,
  jacobiSymbol,
  modularInverse,
  modularPower,
  modularSquareRoot,
  modulo,
  nonZero,
  power,
  rangeProduct,
  squareRoot,
} from "./number-theory.ts";
import { isProbablyPrime } from "./primality.ts";
import { joinPieces, roundUpToWords } from "./words.ts";

/** Int's arithmetic. Every method reads all its operands before it writes, so that they may be the receiver. */
export function bindInt(host: Host): Record<string, Native> {
  const set = (z: IntPointer, value: bigint | undefined): IntPointer =>
    value === undefined ? null : setInt(host, z, value);
  const setSmall = (z: IntPointer, x: Integer): IntPointer => set(z, BigInt(x));

  /** For an operand whose cost the size of the result does not show. */
  function costly(x: IntPointer): bigint {
    spendOnProduct(host, intState(x).bits);
    return intValue(x);
  }

  function division(remainderOf: (x: bigint, y: bigint) => bigint): Native {
    return (z: IntPointer, x: IntPointer, y: IntPointer, r: IntPointer) => {
      const [dividend, divisor] = [costly(x), nonZero(intValue(y))];
      const remainder = remainderOf(dividend, divisor);
      return [set(z, (dividend - remainder) / divisor), set(r, remainder)];
    };
  }

  return {
    NewInt: (x: Integer) => setSmall(newInt(), x),
    Jacobi: (x: IntPointer, y: IntPointer) => jacobiSymbol(host, costly(x), intValue(y)),
    "Int.Set": copyInt,
    "Int.SetInt64": setSmall,
    "Int.SetUint64": setSmall,
    "Int.Int64": (x: IntPointer) => toInteger(BigInt.asIntN(64, intValue(x))),
    "Int.Uint64": (x: IntPointer) => toInteger(BigInt.asUintN(64, intMagnitude(x))),
    "Int.IsInt64": (x: IntPointer) => BigInt.asIntN(64, intValue(x)) === intValue(x),
    "Int.IsUint64": (x: IntPointer) => !intState(x).negative && intState(x).bits <= 64,
    "Int.Sign": (x: IntPointer) => compareIntegers(intValue(x), 0n),
    "Int.Cmp": (x: IntPointer, y: IntPointer) => (x === y ? 0 : compare(host, intState(x), intState(y))),
    "Int.CmpAbs": (x: IntPointer, y: IntPointer) => {
      spendOnPass(host, intState(x).bits + intState(y).bits);
      return compareIntegers(intMagnitude(x), intMagnitude(y));
    },
    "Int.Abs": (z: IntPointer, x: IntPointer) => set(z, intMagnitude(x)),
    "Int.Neg": (z: IntPointer, x: IntPointer) => set(z, -intValue(x)),
    "Int.Add": (z: IntPointer, x: IntPointer, y: IntPointer) => set(z, intValue(x) + intValue(y)),
    "Int.Sub": (z: IntPointer, x: IntPointer, y: IntPointer) => set(z, intValue(x) - intValue(y)),
    "Int.Mul": (z: IntPointer, x: IntPointer, y: IntPointer) => {
      checkSize(intState(x).bits + intState(y).bits - 1);
      return set(z, costly(x) * costly(y));
    },
    "Int.Quo": (z: IntPointer, x: IntPointer, y: IntPointer) => set(z, costly(x) / nonZero(intValue(y))),
    "Int.Rem": (z: IntPointer, x: IntPointer, y: IntPointer) => set(z, costly(x) % nonZero(intValue(y))),
    "Int.Div": (z: IntPointer, x: IntPointer, y: IntPointer) => {
      const [dividend, divisor] = [costly(x), nonZero(intValue(y))];
      return set(z, (dividend < 0n ? dividend - abs(divisor) + 1n : dividend) / divisor);
    },
    "Int.Mod": (z: IntPointer, x: IntPointer, y: IntPointer) => set(z, modulo(costly(x), intValue(y))),
    "Int.QuoRem": division((x, y) => x % y),
    "Int.DivMod": division(modulo),
    "Int.MulRange": (z: IntPointer, a: Integer, b: Integer) =>
      set(z, a <= 0 && b >= 0 ? 0n : rangeProduct(host, BigInt(a), BigInt(b))),
    "Int.Binomial": (z: IntPointer, n: Integer, k: Integer) => set(z, binomial(host, BigInt(n), BigInt(k))),
    "Int.Sqrt": (z: IntPointer, x: IntPointer) => {
      if (intState(x).negative) throw textPanic("square root of negative number");
      return set(z, squareRoot(costly(x)));
    },
    "Int.Exp": (z: IntPointer, x: IntPointer, y: IntPointer, m: IntPointer) =>
      set(z, exponentiate(host, costly(x), intValue(y), m ? intMagnitude(m) : 0n)),
    "Int.GCD": (z: IntPointer, x: IntPointer, y: IntPointer, a: IntPointer, b: IntPointer) =>
      set(z, x || y ? setCofactors(host, x, y, costly(a), costly(b)) : gcd(costly(a), costly(b), progressOf(host))),
    "Int.ModInverse": (z: IntPointer, g: IntPointer, n: IntPointer) =>
      set(z, modularInverse(host, costly(g), costly(n))),
    "Int.ModSqrt": (z: IntPointer, x: IntPointer, p: IntPointer) =>
      set(z, modularSquareRoot(host, costly(x), intValue(p))),
    "Int.ProbablyPrime": (x: IntPointer, n: Integer) => {
      if (n < 0) throw textPanic("negative n for ProbablyPrime");
      return isProbablyPrime(host, costly(x));
    },
    "Int.Rand": (z: IntPointer, source: Value[] | null, n: IntPointer) =>
      set(z, intValue(n) > 0n ? randomBelow(host, source, intState(n)) : 0n),
  };
}

function compare(host: Host, x: IntState, y: IntState): number {
  if (x.negative !== y.negative) return x.negative ? -1 : 1;
  spendOnPass(host, Math.min(x.bits, y.bits));
  return compareIntegers(x.value, y.value);
}

/** A modulus of 0 stands for none. */
function exponentiate(host: Host, base: bigint, exponent: bigint, modulus: bigint): bigint | undefined {
  const sign = base < 0n && (exponent & 1n) === 1n ? -1n : 1n;
  if (modulus === 0n) return exponent < 0n ? 1n : sign * power(host, abs(base), exponent);
  // Go applies the sign even to an inverse, which has already taken it into account.
  const magnitude = exponent < 0n ? modularInverse(host, base, modulus) : abs(base);
  if (magnitude === undefined) return undefined;
  return modulo(sign * modularPower(host, magnitude, abs(exponent), modulus), modulus);
}

/** Returns the gcd, which is a·x + b·y. */
function setCofactors(host: Host, x: IntPointer, y: IntPointer, a: bigint, b: bigint): bigint {
  const { divisor, cofactor } = extendedGcd(abs(a), abs(b), progressOf(host));
  if (y) setInt(host, y, b === 0n ? 0n : (divisor - abs(a) * cofactor) / b);
  // Go flips the sign of x for a negative a even when x is 0.
  if (x) setSignAndMagnitude(host, x, cofactor < 0n !== a < 0n, a === 0n ? 0n : abs(cofactor));
  return divisor;
}

/** Go draws whole words, lowest first, so the target decides how much of the sequence is used up. */
function randomBelow(host: Host, source: Value[] | null, limit: IntState): bigint {
  const generator = boxedPointer(host.type("math/rand", "Rand"), source as Value[]);
  const draws = roundUpToWords(host, limit.bits) / 32;
  for (;;) {
    const pieces = Array.from({ length: draws }, () => promisedMethod(host, generator, "Uint32").invoke() as number);
    const candidate = BigInt.asUintN(limit.bits, joinPieces(host, pieces.reverse(), 32));
    if (candidate < limit.value) return candidate;
  }
}
