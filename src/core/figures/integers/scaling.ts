import { wrap } from "../../number/integer.ts";

/** Mapping a reading from 0 to 65535, held in an unsigned type, onto 0 to `top`. */
export interface Scaling {
  readonly bits: number;
  readonly top: number;
}

export interface Scaled {
  readonly divideFirst: number;
  readonly multiplyFirst: number;
  readonly widenFirst: number;
  readonly product: number;
  readonly storedProduct: number;
}

export const fullReading: number = 65535;

export function scaleReading(reading: number, { bits, top }: Scaling): Scaled {
  const product = reading * top;
  const storedProduct = Number(wrap(BigInt(product), { bits, signed: false }));
  return {
    divideFirst: Math.trunc(reading / fullReading) * top,
    multiplyFirst: Math.trunc(storedProduct / fullReading),
    widenFirst: Math.trunc(product / fullReading),
    product,
    storedProduct,
  };
}

const MOST_WRAPS_DRAWN = 50;

/** The readings at which a formula jumps, so that straight lines between them draw all three. */
export function scalingCorners({ bits, top }: Scaling): number[] {
  const readingsPerWrap = 2 ** bits / top;
  const wraps = Math.floor(fullReading / readingsPerWrap);
  // With more wraps than that, each tooth is too low to see.
  const jumps = Array.from({ length: wraps > MOST_WRAPS_DRAWN ? 0 : wraps }, (_, index) =>
    Math.ceil((index + 1) * readingsPerWrap),
  );
  return [0, ...[...jumps, fullReading].flatMap((reading) => [reading - 1, reading])];
}
