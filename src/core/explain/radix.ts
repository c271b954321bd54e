import { abs } from "../number/fraction.ts";
import type { Operand } from "../run/step.ts";
import { padded, rowOf } from "./cells.ts";
import type { Explanation, Picture } from "./view.ts";

export const BASE_NAMES: Partial<Record<number, string>> = {
  2: "binary",
  8: "octal",
  10: "decimal",
  16: "hexadecimal",
};

const LONE_LITERAL = /(?:^|[\w\s:\])])=\s*(0(?:x[\da-f_]+|b[01_]+|o?[0-7_]+))$/i;

/** Each octal or hexadecimal digit over the bits that it stands for. */
export function digitGroups(value: bigint, base: number): Picture[] {
  if (base !== 8 && base !== 16) return [];
  const group = Math.log2(base);
  const digits = Array.from(abs(value).toString(base).toUpperCase());
  const bits = abs(value)
    .toString(2)
    .padStart(digits.length * group, "0");
  const rows = [
    rowOf(
      "digits",
      digits.flatMap((digit) => padded(digit, group, "exponent")),
    ),
    rowOf("bits", [{ text: bits, tone: "kept" }], { value: String(abs(value)) }),
  ];
  return [{ kind: "columns", heading: `One ${BASE_NAMES[base]} digit is ${group} bits`, rows, group, inBytes: true }];
}

/** For a statement that assigns one literal, when that is not written in decimal. */
export function radixLiteralIn(
  statement: string,
  targets: readonly Operand[],
): Omit<Explanation, "verdict"> | undefined {
  const [literal, [{ datum }]] = [LONE_LITERAL.exec(statement)?.[1], targets];
  if (!literal || targets.length > 1 || datum.kind !== "integer") return undefined;
  const base = /x/i.test(literal) ? 16 : /b/i.test(literal) ? 2 : 8;
  const reading = /^0[xbo]/i.test(literal) ? `${literal} is` : `A leading 0 makes ${literal}`;
  return {
    sentence: `${reading} ${BASE_NAMES[base]}, which is only a way of writing the number.`,
    pictures: digitGroups(datum.value, base),
  };
}
