import { LimitReached, limits } from "../../limits.ts";
import type { Progress } from "../../number/gcd.ts";
import type { Host } from "../../run/library.ts";

// One BigInt operation cannot be interrupted. So no operand may pass the size limit, which keeps every operation
// short, and each is paid for, which lets the clock end a long series of them.

export function checkSize(bits: number): void {
  if (bits > limits.bigNumberBits) throw new LimitReached("big number");
}

/** Pays for an addition, a shift or a comparison. */
export function spendOnPass(host: Host, bits: number): void {
  host.spend(1 + (bits >>> 6));
}

/** Pays for a multiplication, a division or a change of base. */
export function spendOnProduct(host: Host, bits: number): void {
  const words = 1 + (bits >>> 6);
  host.spend(words * Math.ceil(Math.sqrt(words)));
}

/** Call before computing a number of this size. */
export function reserve(host: Host, bits: number): void {
  checkSize(bits);
  spendOnProduct(host, bits);
}

/** Call before writing out this many digits. */
export function reserveDigits(host: Host, count: number): void {
  reserve(host, Math.max(count, 0) * Math.log2(10));
}

export function progressOf(host: Host): Progress {
  return (bits) => {
    spendOnPass(host, 6 * bits);
  };
}
