import { add, compare, dyadic, floor, fraction, type Fraction, magnitude, subtract } from "../number/fraction.ts";
import type { CallAction, Datum, FloatDatum } from "../run/step.ts";
import { datumText, exactOf, fieldsOf, hidesDigits, storedPicture, storedPictures, valuesPicture } from "./data.ts";
import { decimalText, fractionText } from "./decimals.ts";
import { storedDigits } from "./float-rounding.ts";
import { betweenIntegers } from "./number-lines.ts";
import type { Explanation } from "./view.ts";
import { listed, paragraph, shortened } from "./wording.ts";

const HALF: Fraction = { numerator: 1n, denominator: 2n };

/** How each function picks a whole number: as a rule, and at a tie. */
const ROUNDING_RULES: Readonly<Record<string, readonly [rule: string, tie?: string]>> = {
  "math.Floor": ["goes down, toward −Inf, however near the number above is"],
  "math.Ceil": ["goes up, toward +Inf, however near the number below is"],
  "math.Trunc": ["drops the fraction, which moves toward zero"],
  "math.Round": ["takes the nearer whole number", "sends a tie away from zero"],
  "math.RoundToEven": ["takes the nearer whole number", "sends a tie to the even neighbour"],
};

const REMARKS: Readonly<Record<string, string>> = {
  "math.Nextafter": "That is the very next float in that direction, with none in between.",
  "math.Ldexp":
    "It multiplies by a power of two, so only the exponent changes unless the result leaves the normal range.",
  min: "It picks the smallest, and changes no value.",
  max: "It picks the largest, and changes no value.",
  "math.Abs": "It only clears the sign bit.",
  "math.Sqrt": "A square root is always the float nearest to the true one.",
  "math.FMA": "It multiplies and adds exactly, then rounds once.",
  "math.Modf": "Both parts keep the sign, and they add up to the argument exactly.",
  "math.Mod": "The remainder is exact, and takes the sign of the first argument.",
};

const APPROXIMATIONS = /^math\.(Log|Exp|Pow|Cbrt|Hypot|Gamma|Erf|(Sin|Cos|Tan|Asin|Acos|Atan))/;

export function explainLibraryCall(call: CallAction): Explanation {
  if (call.explanation) return call.explanation;
  if (call.printed !== "") {
    const values = call.arguments.length > 0 ? [valuesPicture("What it was given", call.arguments)] : [];
    return { verdict: "prints", sentence: writingSentence(call), pictures: values };
  }
  const [argument, result] = [call.arguments.at(0)?.datum, call.results.at(0)];
  const rounding =
    argument?.kind === "float" && result?.kind === "float" && explainRounding(call.name, argument, result);
  if (rounding) return rounding;

  const returned = listed(call.results.map((datum) => (isError(datum) ? "an error" : briefText(datum))));
  const values =
    call.arguments.length + call.results.length > 0 ? [valuesPicture("In and out", call.arguments, call.results)] : [];
  return {
    verdict: returned ? `returns ${shortened(returned, 40)}` : "is done",
    sentence: paragraph(
      `${givenClause(call)}${call.name} ${returned ? `returns ${returned}` : "does its work and returns nothing"}.`,
      result?.kind === "float" && fieldsOf(result).class === "nan"
        ? "NaN stands for “not a number”; Go does not panic."
        : REMARKS[call.name],
      result?.kind === "float" && APPROXIMATIONS.test(call.name) && approximationSentence(call, result),
    ),
    pictures: [
      ...values,
      ...storedPictures(call.results.slice(0, 1)),
      ...(result?.kind === "float" ? storedDigits(result) : []),
    ],
  };
}

/** A method's first value is its receiver, which is no argument. */
function givenClause({ name, arguments: given }: CallAction): string {
  const texts = given.map(({ datum }) => briefText(datum));
  if (name.split(".").length < 3) return texts.length > 0 ? `Given ${listed(texts)}, ` : "";
  const receiver = texts[0] === "{…}" ? shortened(given[0].source, 30) : texts[0];
  return `Called on ${receiver}${texts.length > 1 ? ` with ${listed(texts.slice(1))}` : ""}, `;
}

function isError(datum: Datum): boolean {
  return datum.kind === "other" && /(^error|Error|errorString)$/.test(datum.typeName) && datum.text !== "nil";
}

export function accuracyName(accuracy: number): string {
  return accuracy < 0 ? "Below" : accuracy > 0 ? "Above" : "Exact";
}

function briefText(datum: Datum): string {
  if (datum.kind === "integer" && datum.type.name === "big.Accuracy") return `big.${accuracyName(Number(datum.value))}`;
  return shortened(datumText(datum), 40);
}

function explainRounding(name: string, argument: FloatDatum, result: FloatDatum): Explanation | undefined {
  const [exact, whole] = [exactOf(argument), exactOf(result)];
  if (!Object.hasOwn(ROUNDING_RULES, name) || !exact || !whole) return undefined;
  const digits = storedDigits(argument, "Every digit of the argument");
  if (exact.denominator === 1n) {
    return {
      verdict: `is still ${datumText(result)}`,
      sentence: `${datumText(argument)} is already a whole number, so ${name} has nothing to do.`,
      pictures: [storedPicture(result), ...digits],
    };
  }
  const [rule, tieRule] = ROUNDING_RULES[name];
  const below = floor(exact);
  const isTie = tieRule !== undefined && compare(subtract(exact, fraction(below)), HALF) === 0;
  const where = `${isTie ? "exactly halfway " : ""}between ${below} and ${below + 1n}`;
  return {
    verdict: `goes ${whole.numerator > below ? "up" : "down"} to ${datumText(result)}`,
    sentence: `The argument is ${hidesDigits(argument) ? "really " : ""}${decimalText(exact, 20)}, ${where}. ${name} ${isTie ? tieRule : rule}, so the result is ${datumText(result)}, still a float.`,
    pictures: [betweenIntegers(exact, whole.numerator), ...digits, storedPicture(result)],
  };
}

/** A near miss of a whole number is what a later conversion or Floor turns into a bug. */
function approximationSentence({ arguments: [argument] }: CallAction, result: FloatDatum): string | undefined {
  const exact = exactOf(result);
  if (!exact || exact.denominator === 1n) return undefined;
  const nearest = fraction(floor(add(exact, HALF)));
  const isNearMiss = compare(magnitude(subtract(exact, nearest)), dyadic(16n, fieldsOf(result).exponent)) <= 0;
  if (!isNearMiss || nearest.numerator === 0n) return "The function works in floats, so its last digit may be off.";
  const ideal = argument.datum.kind === "float" ? argument.datum.ideal : undefined;
  return paragraph(
    `That is a hair ${compare(exact, nearest) < 0 ? "below" : "above"} ${nearest.numerator}:`,
    ideal ? `the argument is not quite ${fractionText(ideal)}, and the function` : "the function",
    "rounds as it works.",
  );
}

export function writingSentence({ name, printed }: CallAction): string {
  const text = shortened(printed.trim(), 80);
  return text ? `${name} writes “${text}”.` : `${name} writes only white space.`;
}
