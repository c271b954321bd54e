import { bitsOfNumber } from "../../number/native-float.ts";
import type { CallAction, FloatDatum, Loss } from "../../run/step.ts";
import { fusedLosses, NO_LOSS } from "../../run/trace/losses.ts";
import type { Narrator } from "../../run/trace/narrator.ts";
import { formatOfWidth } from "../../number/float-format.ts";
import { padded, rowOf } from "../cells.ts";
import { datumText, exactOf, floatsAmong, storedPicture } from "../data.ts";
import { explainFloatArithmetic } from "../float-arithmetic.ts";
import { storedDigits } from "../float-rounding.ts";
import type { BitRun, ColumnRow, Explanation } from "../view.ts";

export const narrator: Narrator = {
  calls: /^math\.(FMA|Float\d\d(from)?bits)$/,
  begin: (name, given) => (results) => {
    if (name !== "math.FMA") return { losses: NO_LOSS, explain: explainReinterpreting };
    const [x, y, z] = given.map(({ value }) => Number(value));
    const losses = fusedLosses([x, y], z, Number(results[0]), 64);
    return { losses, explain: (call) => explainFusing(call, x * y, losses) };
  },
};

function explainFusing(call: CallAction, product: number, losses: readonly Loss[]): Explanation | undefined {
  const [operands, [result]] = [floatsAmong(call.arguments), call.results];
  if (operands.length < 3 || result.kind !== "float" || !operands.every(({ datum }) => exactOf(datum)))
    return undefined;
  const [x, y, z] = operands;
  const rounded: FloatDatum = { kind: "float", type: result.type, bits: bitsOfNumber(product) };
  return explainFloatArithmetic(
    { operator: "+", fused: { operand: 0, factors: [x.datum, y.datum] } },
    [{ source: "product", datum: rounded }, z],
    result,
    losses,
    `math.FMA keeps every bit of ${datumText(x.datum)} × ${datumText(y.datum)}, and adds ${datumText(z.datum)} before it rounds.`,
  );
}

/** Bytes that are all printable were most likely text. */
function asText(hexadecimal: string): ColumnRow[] {
  const text = hexadecimal.replace(/../g, (byte) => String.fromCharCode(parseInt(byte, 16)));
  return /^[ -~]+$/.test(text)
    ? [
        rowOf(
          "as text",
          Array.from(text).flatMap((each) => padded(each, 8, "quiet")),
        ),
      ]
    : [];
}

function explainReinterpreting({ arguments: [{ datum }], results: [result] }: CallAction): Explanation | undefined {
  const float = [datum, result].find((each) => each.kind === "float");
  if (!float || (result.kind !== "float" && result.kind !== "integer")) return undefined;
  const width = float.type.bits;
  const { exponentBits, fractionBits } = formatOfWidth(width);
  const bits = float.bits.toString(2).padStart(width, "0");
  const hexadecimal = float.bits
    .toString(16)
    .toUpperCase()
    .padStart(width / 4, "0");
  const fields: BitRun[] = [
    { text: bits[0], tone: "sign" },
    { text: bits.slice(1, -fractionBits), tone: "exponent" },
    { text: bits.slice(-fractionBits), tone: "kept" },
  ];
  const readings = [rowOf(`float${width}`, fields), rowOf(`uint${width}`, [{ text: bits, tone: "kept" }])];
  const layout = `1 sign bit, ${exponentBits} of exponent and ${fractionBits} of fraction`;
  const isToFloat = result.kind === "float";
  const rows = [
    ...(isToFloat ? readings.toReversed() : readings),
    rowOf(
      "hex",
      Array.from(hexadecimal).flatMap((digit) => padded(digit, 4, "quiet")),
    ),
    ...(isToFloat ? asText(hexadecimal) : []),
  ];
  return {
    verdict: `reads the same bits as ${datumText(result)}`,
    sentence: isToFloat
      ? `No bit changes. The integer 0x${hexadecimal} is split into ${layout}, which make ${datumText(result)}.`
      : `No bit changes. ${datumText(float)} is stored as ${layout}. Read as one integer, they make 0x${hexadecimal}, or ${datumText(result)}.`,
    pictures: [
      {
        kind: "columns",
        heading: "One pattern, two readings",
        caption: "Each group is a byte, the most significant first.",
        rows,
        inBytes: true,
      },
      storedPicture(result),
      ...(isToFloat ? storedDigits(result) : []),
    ],
  };
}
