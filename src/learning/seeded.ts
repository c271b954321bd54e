import { hashText, scramble } from "../packing/hash.ts";

// Assignments and printed worksheets name their variants by seed, so these sequences must never change.

/** Gives a whole number from 0 up to, but not including, the bound. */
export type Dice = (bound: bigint) => bigint;

export function seededDice(seed: string): Dice {
  let state = hashText(seed);
  return (bound) => {
    let drawn = 0n;
    // The spare 32 bits make the remainder's bias too small to matter.
    for (let reach = 1n; reach < bound << 32n; reach <<= 32n) {
      state = (state + 0x9e3779b9) >>> 0;
      drawn = (drawn << 32n) | BigInt(scramble(state));
    }
    return drawn % bound;
  };
}

export function pick<Item>(items: readonly Item[], dice: Dice): Item {
  return items[Number(dice(BigInt(items.length)))];
}

export function shuffled<Item>(items: readonly Item[], dice: Dice): Item[] {
  const left = [...items];
  return items.map(() => left.splice(Number(dice(BigInt(left.length))), 1)[0]);
}
