import { trailingZeros } from "../../number/fraction.ts";
import type { Host } from "../../run/library.ts";
import { jacobiSymbol, modularPower, modularProduct, squareRoot } from "./number-theory.ts";

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n, 53n];

/**
 * The Baillie-PSW test. Go follows it with rounds of Miller-Rabin on random bases, which could change the answer
 * only for a composite that passes this test. There is none below 2^64, and none is known.
 */
export function isProbablyPrime(host: Host, candidate: bigint): boolean {
  if (candidate < 2n) return false;
  for (const prime of SMALL_PRIMES) {
    if (candidate % prime === 0n) return candidate === prime;
  }
  return candidate < 59n * 59n || (passesMillerRabin(host, candidate) && passesLucas(host, candidate));
}

/** To base 2. */
function passesMillerRabin(host: Host, candidate: bigint): boolean {
  const times = modularProduct(host, candidate);
  const minusOne = candidate - 1n;
  const twos = trailingZeros(minusOne);
  let residue = modularPower(host, 2n, minusOne >> BigInt(twos), candidate);
  if (residue === 1n) return true;
  for (let squarings = 1; squarings < twos && residue !== minusOne; squarings++) residue = times(residue, residue);
  return residue === minusOne;
}

/** The extra strong test, on the sequence V(0) = 2, V(1) = p, V(k + 1) = p·V(k) - V(k - 1). */
function passesLucas(host: Host, candidate: bigint): boolean {
  // No p suits a square, so the search would not end.
  if (squareRoot(candidate) ** 2n === candidate) return false;
  let p = 3n;
  while (jacobiSymbol(host, p * p - 4n, candidate) !== -1) p++;

  const times = modularProduct(host, candidate);
  const less = (value: bigint, amount: bigint): bigint => value - amount + (value < amount ? candidate : 0n);
  const twos = trailingZeros(candidate + 1n);
  let [term, nextTerm] = [2n, p];
  for (const bit of ((candidate + 1n) >> BigInt(twos)).toString(2)) {
    const between = less(times(term, nextTerm), p);
    if (bit === "1") [term, nextTerm] = [between, less(times(nextTerm, nextTerm), 2n)];
    else [term, nextTerm] = [less(times(term, term), 2n), between];
  }
  if ((term === 2n || term === candidate - 2n) && times(p, term) === times(2n, nextTerm)) return true;
  for (let doublings = 1; doublings < twos; doublings++) {
    if (term === 0n) return true;
    term = less(times(term, term), 2n);
  }
  return false;
}
