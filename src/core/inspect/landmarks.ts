import { exponentBias } from "../number/float-format.ts";
import { integerRange } from "../number/integer.ts";
import { infinityRank, patternOfRank, quietBit } from "./float-patterns.ts";
import type { NamedFloat, NamedInteger, NumberFormat } from "./formats.ts";
import type { Choice } from "./reading.ts";
import { patternEntry } from "./value-text.ts";

type Landmark = readonly [label: string, pattern: bigint];

function floatLandmarks(format: NamedFloat): Landmark[] {
  const firstNormal = 1n << BigInt(format.fractionBits);
  const infinity = infinityRank(format);
  const positive = (rank: bigint): bigint => patternOfRank(rank, false, format);
  return [
    ["-0", patternOfRank(0n, true, format)],
    ["smallest", positive(1n)],
    ["smallest normal", positive(firstNormal)],
    ["1", positive(BigInt(exponentBias(format)) * firstNormal)],
    ["largest", positive(infinity - 1n)],
    ["+Inf", positive(infinity)],
    ["NaN", positive(infinity | quietBit(format))],
  ];
}

function integerLandmarks(format: NamedInteger): Landmark[] {
  const { min, max } = integerRange(format);
  const negatives: Landmark[] = [
    ["smallest", -min],
    ["-1", BigInt.asUintN(format.bits, -1n)],
  ];
  return [...(format.signed ? negatives : []), ["0", 0n], ["1", 1n], ["largest", max]];
}

/** The values at which a format's behaviour changes. */
export function landmarksOf(format: NumberFormat): Choice[] {
  const landmarks = format.kind === "float" ? floatLandmarks(format) : integerLandmarks(format);
  return landmarks.map(([label, pattern]) => ({ label, ...patternEntry(pattern, format) }));
}
