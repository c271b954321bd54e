import {
  add,
  compare,
  divide,
  dyadic,
  type Fraction,
  magnitude,
  multiply,
  negate,
  subtract,
} from "../../number/fraction.ts";
import type { CallAction, Loss } from "../../run/step.ts";
import { NO_LOSS } from "../../run/trace/losses.ts";
import type { Account } from "../../run/trace/narrator.ts";
import { type BigFloat, MODES } from "../../stdlib/big/float-value.ts";
import { accuracyName } from "../library-calls.ts";
import { decimalText, digitsPicture } from "../decimals.ts";
import { lineUp } from "../line-up.ts";
import { highestPlace, lowestPlace, magnitudeRow } from "../rows.ts";
import type { Explanation, Picture } from "../view.ts";
import { counted, paragraph, power } from "../wording.ts";
import { type BigCall, exactOfSnapshot, overwritingSentence } from "./big-call.ts";
import { exactOfText } from "./decimal-text.ts";

const ARITHMETIC: Partial<Record<string, readonly [noun: string, apply: (a: Fraction, b: Fraction) => Fraction]>> = {
  Add: ["sum", add],
  Sub: ["difference", subtract],
  Mul: ["product", multiply],
  Quo: ["quotient", divide],
};

/** Where a receiver without a precision gets one. Other methods take it from their operands. */
const DEFAULTS: Partial<Record<string, string>> = {
  NewFloat: "as a float64 has",
  SetFloat64: "as a float64 has",
  SetString: "the default for text",
  Parse: "the default for text",
  SetInt64: "the default for an integer",
  SetUint64: "the default for an integer",
  SetInt: "64 or as many as the integer needs",
  SetRat: "64 or as many as the fraction's longer part needs",
};

const DROPPED_SHOWN = 10;

export function floatAccount(big: BigCall): Account | undefined {
  const result = big.results.at(0)?.float;
  if (!result || /^(Copy|SetMode|SetInf)$/.test(big.method)) return undefined;
  return { losses: lossesOf(big, result), explain: (call) => explainResult(big, call, result) };
}

function lossesOf({ method, operands, results }: BigCall, { accuracy, form }: BigFloat): readonly Loss[] {
  if (method === "Sqrt") {
    // Go leaves the accuracy of a root undefined.
    const [square, root] = [exactOfSnapshot(operands[0]), exactOfSnapshot(results[0])];
    return square && root && compare(multiply(root, root), square) !== 0 ? ["rounded"] : NO_LOSS;
  }
  if (accuracy === 0) return NO_LOSS;
  return form === "infinite" ? ["overflowed"] : form === "zero" ? ["underflowed", "rounded"] : ["rounded"];
}

/** What the call would give with unlimited precision. */
function idealOf({ method, receiver, operands }: BigCall): Fraction | undefined {
  if (method === "SetPrec") return exactOfSnapshot(receiver);
  const [{ raw }, base] = [operands[0], operands.at(1)?.integer];
  if (typeof raw === "string") return !base || base === 10n ? exactOfText(raw) : undefined;
  const [x, y] = operands.map(exactOfSnapshot);
  const arithmetic = ARITHMETIC[method];
  if (!x || method === "Sqrt") return undefined;
  if (arithmetic) return y && arithmetic[1](x, y);
  if (method === "SetMantExp") return multiply(x, dyadic(1n, Number(base)));
  return method === "Neg" ? negate(x) : method === "Abs" ? magnitude(x) : x;
}

function precisionSentence({ method, receiver }: BigCall, { precision }: BigFloat): string {
  const bits = counted(precision, "bit");
  if (method === "SetPrec") return `The precision is now ${bits}.`;
  if (method === "SetMantExp") return `The precision, ${bits}, comes with the mantissa.`;
  if (receiver?.float?.precision) return `The receiver's precision is ${bits}.`;
  const origin = DEFAULTS[method] ?? (method in ARITHMETIC ? "the larger of the operands'" : "as the operand has");
  return `${receiver ? "No precision was set, so it" : "The precision"} becomes ${bits}, ${origin}.`;
}

function explainResult(big: BigCall, call: CallAction, result: BigFloat): Explanation {
  const stored = exactOfSnapshot(big.results[0]);
  const exact = stored && result.form === "finite" ? idealOf(big) : undefined;
  const noun = ARITHMETIC[big.method]?.[0] ?? "value";
  const [precision, ending] = [
    precisionSentence(big, result),
    big.method !== "SetPrec" && overwritingSentence(big, call),
  ];
  const isLossy = lossesOf(big, result).length > 0;
  const state = statePicture(result, big.method !== "Sqrt");
  if (!stored || !exact) {
    const size =
      result.form === "infinite"
        ? `${result.negative ? "-" : "+"}Inf`
        : `near ${result.negative ? "−" : ""}${power(2, result.exponent)}`;
    const text = stored ? decimalText(stored) : size;
    return {
      verdict: isLossy
        ? "is rounded"
        : big.method === "SetPrec"
          ? `keeps ${counted(result.precision, "bit")}`
          : `is ${text}`,
      sentence: paragraph(precision, `The value is ${isLossy ? "rounded, to " : ""}${text}.`, ending),
      pictures: [
        ...(stored && result.form === "finite" ? [digitsPicture("Every digit", [["Stored", stored]])] : []),
        state,
      ],
    };
  }
  const needed = highestPlace(exact) - lowestPlace(exact) + 1;
  const order = compare(stored, exact);
  const direction = order > 0 ? "up" : "down";
  const fit =
    needed === Infinity
      ? `In binary the exact ${noun} never ends`
      : `The exact ${noun} needs ${counted(needed, "bit")}`;
  return {
    verdict: order === 0 ? "is exact" : `rounds ${direction}`,
    sentence: paragraph(
      precision,
      order === 0
        ? `The ${noun}, ${decimalText(exact)}, needs ${counted(needed, "bit")}, so nothing is rounded.`
        : `${fit}, so it rounds ${direction} to ${decimalText(stored)}.`,
      order === 0 && wasRoundedBefore(big, call) && "No precision brings back what an earlier rounding has dropped.",
      ending,
    ),
    pictures: [
      bitsPicture(exact, stored, result.precision),
      digitsPicture(
        "Every digit",
        order === 0
          ? [["Stored", stored]]
          : [
              [`Exact ${noun}`, exact],
              ["Stored", stored],
            ],
      ),
      state,
    ],
  };
}

function wasRoundedBefore({ method, receiver }: BigCall, call: CallAction): boolean {
  if (method === "SetPrec") return receiver?.float?.accuracy !== 0;
  return call.arguments.some(({ datum }) => datum.kind === "float" && datum.ideal !== undefined);
}

function bitsPicture(exact: Fraction, stored: Fraction, precision: number): Picture {
  const place = highestPlace(exact) - precision + 1;
  const cut = { place, label: `${counted(precision, "bit")} kept` };
  if (compare(exact, stored) === 0) {
    const row = magnitudeRow("stored", stored, place);
    const toneAt = (at: number): "quiet" | "kept" => (at < lowestPlace(stored) ? "quiet" : "kept");
    // A vast precision would be all zeros, and each of them costs a shift of that length.
    const isSpare = lowestPlace(stored) - place > 1000;
    return lineUp({
      heading: "In binary",
      rows: [{ ...row, toneAt, ...(isSpare && { low: lowestPlace(stored) }) }],
      cut: isSpare ? undefined : cut,
      showsPoint: true,
    });
  }
  const low = Math.max(lowestPlace(exact), place - DROPPED_SHOWN);
  const rows = [magnitudeRow("exact", exact, Math.min(low, place), place), magnitudeRow("stored", stored, place)];
  return lineUp({ heading: "In binary, and where it is cut", rows, cut, showsPoint: true });
}

function statePicture({ precision, mode, accuracy }: BigFloat, hasAccuracy: boolean): Picture {
  const rows = [
    { label: "Prec()", text: String(precision), typeName: "bits" },
    { label: "Mode()", text: MODES.at(mode) ?? String(mode), typeName: "big.RoundingMode" },
    ...(hasAccuracy ? [{ label: "Acc()", text: accuracyName(accuracy), typeName: "of this step alone" }] : []),
  ];
  return { kind: "values", heading: "What the big.Float records", rows };
}
