import { bothReadings, storedBits } from "./readings.ts";

export type ShiftOperator = "<<" | ">>";

export interface ShiftedByte {
  readonly type: string;
  readonly before: bigint;
  readonly after: bigint;
  readonly bits: string;
  /** The digit that enters the vacated places. */
  readonly fill: "0" | "1";
  /** The result is what a type of unlimited width would give. */
  readonly fits: boolean;
}

export function shiftByte(
  bits: string,
  operator: ShiftOperator,
  count: number,
): { unsigned: ShiftedByte; signed: ShiftedByte } {
  const [unsigned, signed] = (["unsigned", "signed"] as const).map((kind): ShiftedByte => {
    const { type, value: before } = bothReadings(bits)[kind];
    const unlimited = operator === "<<" ? before << BigInt(count) : before >> BigInt(count);
    const shifted = storedBits(unlimited, bits.length);
    const after = bothReadings(shifted)[kind].value;
    const fill = operator === ">>" && before < 0n ? "1" : "0";
    return { type, before, after, bits: shifted, fill, fits: after === unlimited };
  });
  return { unsigned, signed };
}
