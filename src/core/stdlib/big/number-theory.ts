import { abs, bitLength, trailingZeros } from "../../number/fraction.ts";
import { extendedGcd } from "../../number/gcd.ts";
import type { Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { checkSize, progressOf, reserve, spendOnPass, spendOnProduct } from "./budget.ts";

export function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw textPanic("division by zero");
  return divisor;
}

/** The remainder that is never negative. */
export function modulo(value: bigint, modulus: bigint): bigint {
  const remainder = value % nonZero(modulus);
  return remainder < 0n ? remainder + abs(modulus) : remainder;
}

export function compareIntegers(a: bigint | number, b: bigint | number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function log2(positive: bigint): number {
  const dropped = Math.max(bitLength(positive) - 64, 0);
  return dropped + Math.log2(Number(positive >> BigInt(dropped)));
}

/** Neither operand is negative. */
export function power(host: Host, base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  if (base <= 1n) return base;
  reserve(host, log2(base) * Number(exponent));
  return base ** exponent;
}

/** Multiplication by a positive modulus, paid for at each call. */
export function modularProduct(host: Host, modulus: bigint): (a: bigint, b: bigint) => bigint {
  const bits = 2 * bitLength(modulus);
  return (a, b) => {
    spendOnProduct(host, bits);
    return (a * b) % modulus;
  };
}

/** The exponent is not negative, and the modulus is positive. */
export function modularPower(host: Host, base: bigint, exponent: bigint, modulus: bigint): bigint {
  const times = modularProduct(host, modulus);
  const smallPowers = [1n % modulus, modulo(base, modulus)];
  let result = smallPowers[0];
  for (const character of exponent.toString(16)) {
    const digit = parseInt(character, 16);
    for (let known = smallPowers.length; known <= digit; known++) {
      smallPowers.push(times(smallPowers[known - 1], smallPowers[1]));
    }
    for (let bit = 0; bit < 4; bit++) result = times(result, result);
    if (digit > 0) result = times(result, smallPowers[digit]);
  }
  return result;
}

export function modularInverse(host: Host, value: bigint, modulus: bigint): bigint | undefined {
  const { divisor, cofactor } = extendedGcd(
    value < 0n ? modulo(value, modulus) : value,
    abs(modulus),
    progressOf(host),
  );
  if (divisor !== 1n) return undefined;
  return cofactor < 0n ? cofactor + abs(modulus) : cofactor;
}

export function jacobiSymbol(host: Host, value: bigint, modulus: bigint): number {
  if ((modulus & 1n) === 0n) {
    throw textPanic(`big: invalid 2nd argument to Int.Jacobi: need odd integer but got ${modulus}`);
  }
  const bits = bitLength(modulus);
  let sign = value < 0n && modulus < 0n ? -1 : 1;
  let [top, bottom] = [modulo(value, modulus), abs(modulus)];
  while (top !== 0n) {
    spendOnPass(host, 4 * bits);
    const twos = trailingZeros(top);
    const odd = top >> BigInt(twos);
    const residue = bottom & 7n;
    if (twos % 2 === 1 && (residue === 3n || residue === 5n)) sign = -sign;
    if ((odd & residue & 2n) !== 0n) sign = -sign;
    [top, bottom] = [bottom % odd, odd];
  }
  return bottom === 1n ? sign : 0;
}

/** Of the two roots modulo an odd prime, the one that Go's choice of method gives. */
export function modularSquareRoot(host: Host, value: bigint, prime: bigint): bigint | undefined {
  const symbol = jacobiSymbol(host, value, prime);
  if (symbol !== 1) return symbol === 0 ? 0n : undefined;
  const modulus = abs(prime);
  const square = modulo(value, modulus);
  if (modulus % 4n === 3n) return modularPower(host, square, (modulus + 1n) / 4n, modulus);
  if (modulus % 8n !== 5n) return tonelliShanks(host, square, modulus);
  // Atkin's method.
  const times = modularProduct(host, modulus);
  const scale = modularPower(host, 2n * square, modulus / 8n, modulus);
  const rootOfMinusOne = times(2n * square, times(scale, scale));
  return modulo(times(square, scale) * (rootOfMinusOne - 1n), modulus);
}

/** As in Go, this may never end when the modulus is not prime. */
function tonelliShanks(host: Host, square: bigint, prime: bigint): bigint {
  const times = modularProduct(host, prime);
  let nonSquare = 2n;
  while (jacobiSymbol(host, nonSquare, prime) !== -1) nonSquare = times(nonSquare + 1n, 1n);

  let twos = trailingZeros(prime - 1n);
  const odd = prime >> BigInt(twos);
  let root = modularPower(host, square, (odd + 1n) / 2n, prime);
  let excess = modularPower(host, square, odd, prime);
  let generator = modularPower(host, nonSquare, odd, prime);
  while (excess !== 1n) {
    let order = 0;
    for (let repeated = excess; repeated !== 1n; order++) repeated = times(repeated, repeated);
    if (order >= twos) throw textPanic("negative bit index");
    const correction = modularPower(host, generator, 1n << BigInt(twos - order - 1), prime);
    generator = times(correction, correction);
    root = times(root, correction);
    excess = times(excess, generator);
    twos = order;
  }
  return root;
}

/** Rounded down. The root of the top half is close enough for one step of Newton's method. */
export function squareRoot(value: bigint): bigint {
  const bits = bitLength(value);
  if (bits <= 50) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const quarter = BigInt((bits >> 2) - 1);
  const guess = squareRoot(value >> (2n * quarter)) << quarter;
  const root = (guess + value / guess) >> 1n;
  return root * root > value ? root - 1n : root;
}

/** first × (first + 1) × … × last, in halves so that the factors are of like size. The range excludes 0. */
export function rangeProduct(host: Host, first: bigint, last: bigint): bigint {
  if (first >= last) return first === last ? first : 1n;
  const middle = (first + last) >> 1n;
  const [low, high] = [rangeProduct(host, first, middle), rangeProduct(host, middle + 1n, last)];
  reserve(host, bitLength(low) + bitLength(high) - 1);
  return low * high;
}

export function binomial(host: Host, total: bigint, chosen: bigint): bigint {
  if (chosen > total) return 0n;
  const count = chosen < total - chosen ? chosen : total - chosen;
  if (count > 0n) checkSize(Number(count) * Math.log2(Number(total) / Number(count)));
  // The whole numerator could be far larger than the result.
  const BATCH = 8192n;
  let result = 1n;
  for (let done = 0n; done < count; done += BATCH) {
    const next = done + BATCH < count ? done + BATCH : count;
    reserve(host, bitLength(result));
    result = (result * rangeProduct(host, total - next + 1n, total - done)) / rangeProduct(host, done + 1n, next);
  }
  return result;
}
