// Assignments and printed worksheets name their variants by seed, so these sequences must never change.

/** A number from 0 to 2³² − 1 in which every bit depends on every bit of the input. */
function scramble(input: number): number {
  const once = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** 32 bits. It tells texts apart, and is no defence against someone who wants two to collide. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return scramble(hash);
}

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
