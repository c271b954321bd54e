import { integerRange } from "../../number/integer.ts";
import type { CallAction, Datum, IntegerType } from "../../run/step.ts";
import { NO_LOSS } from "../../run/trace/losses.ts";
import type { Account, Narrator } from "../../run/trace/narrator.ts";
import { parseSigned, parseUnsigned, parseWholeFloat, withoutSign } from "../../stdlib/strconv/parse-number.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { wordBits } from "../../target.ts";
import { datumText, rangeText, storedPictures, valuesPicture } from "../data.ts";
import { BASE_NAMES, digitGroups } from "../radix.ts";
import type { Explanation, Picture } from "../view.ts";
import { paragraph, shortened, withArticle } from "../wording.ts";
import { characterName, charactersOf, charactersPicture } from "./characters.ts";
import { LONGEST_TEXT } from "./decimal-text.ts";
import { explainReading, type ReadFloat, readingLosses } from "./read-floats.ts";

const PREFIX_BASES: Partial<Record<string, number>> = { "0b": 2, "0o": 8, "0x": 16 };

export const narrator: Narrator = {
  calls: /^strconv\.(Atoi|Parse(Int|Uint|Float))$/,
  begin:
    (name, [{ value: text }, ...rest], { target }) =>
    ([value]) => {
      if (typeof text !== "string" || text.length > LONGEST_TEXT) return undefined;
      const [first = 10, second = 0] = rest.map((each) => Number(each.value));
      if (name === "strconv.ParseFloat") {
        const bits = first === 32 ? 32 : 64;
        return floatAccount({ text, value: Number(value), type: { kind: "float", name: `float${bits}`, bits } });
      }
      if (first === 1 || first < 0 || first > 36 || second < 0 || second > 64) return undefined;
      const [bits, signed] = [second || wordBits(target), name !== "strconv.ParseUint"];
      return integerAccount(text, first, {
        kind: "integer",
        name: `${signed ? "" : "u"}int${second || ""}`,
        bits,
        signed,
      });
    },
};

/** How many characters could still be the start of a number. */
function acceptedLength(text: GoString, canGoOn: (prefix: GoString) => boolean): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (canGoOn(text.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

function returnedPicture({ results: [value, error] }: CallAction): Picture {
  const rows: [string, Datum][] = [
    ["value", value],
    ["error", error],
  ];
  return valuesPicture(
    "Returned",
    rows.map(([source, datum]) => ({ source, datum })),
  );
}

function explainRefusal(call: CallAction, text: GoString, read: number, noun: string): Explanation {
  const characters = charactersOf(text);
  const refused = characters.at(read);
  const fault = refused
    ? `Character ${read + 1} is ${characterName(refused)}, which cannot ${read === 0 ? "start" : "come there in"} ${noun}.`
    : text
      ? "The text ends before the number is complete."
      : "The text is empty.";
  return {
    verdict: refused ? `refuses ${characterName(refused)}` : "finds no number",
    sentence: paragraph(
      fault,
      refused && /\s/.test(refused) ? "strconv trims nothing." : read > 0 && "The whole text must be a number.",
      "The result is 0 and an error that wraps strconv.ErrSyntax.",
    ),
    pictures: [...charactersPicture(characters, read, true), returnedPicture(call)],
  };
}

function floatAccount(read: ReadFloat): Account {
  const { text, type } = read;
  const isNumber = (candidate: GoString): boolean => parseWholeFloat(candidate, type.bits).fault !== "ErrSyntax";
  if (!isNumber(text)) {
    const canGoOn = (prefix: GoString): boolean =>
      ["", "0", "p0", "0p0"].some((ending) => isNumber(prefix + ending)) ||
      "infinity".startsWith(withoutSign(prefix).toLowerCase()) ||
      "nan".startsWith(prefix.toLowerCase());
    return { losses: NO_LOSS, explain: (call) => explainRefusal(call, text, acceptedLength(text, canGoOn), "a float") };
  }
  const losses = readingLosses(read);
  return {
    losses,
    explain(call) {
      const storing = explainReading(read, `The text spells ${shortened(text, 40)}.`);
      if (!storing) return undefined;
      const isTooLarge = losses.includes("overflowed");
      return {
        verdict: storing.verdict,
        sentence: paragraph(
          storing.sentence,
          isTooLarge
            ? "The error wraps strconv.ErrRange."
            : losses.length > 0 && "Rounding is no error, so the error is nil.",
        ),
        pictures: [
          ...charactersPicture(charactersOf(text), text.length, false),
          ...(isTooLarge ? [returnedPicture(call)] : []),
          ...storing.pictures,
        ],
      };
    },
  };
}

function integerAccount(text: GoString, givenBase: number, type: IntegerType): Account {
  const faultOf = (candidate: GoString): string | undefined =>
    (type.signed ? parseSigned : parseUnsigned)(candidate, givenBase, type.bits).fault;
  const fault = faultOf(text);
  const digits = withoutSign(text);
  const base = givenBase || (PREFIX_BASES[digits.slice(0, 2).toLowerCase()] ?? (/^0./.test(digits) ? 8 : 10));
  const baseName = BASE_NAMES[base] ?? `base ${base}`;

  function explain(call: CallAction): Explanation {
    const [result] = call.results;
    if (fault === "ErrSyntax") {
      const read = acceptedLength(text, (prefix) => [prefix, `${prefix}0`].some((each) => faultOf(each) !== fault));
      return explainRefusal(call, text, read, withArticle(`${type.signed ? "" : "unsigned "}${baseName} integer`));
    }
    const characters = charactersOf(text);
    if (fault) {
      const read = acceptedLength(text, (prefix) => faultOf(prefix) !== fault);
      const edge = text.startsWith("-") ? integerRange(type).min : integerRange(type).max;
      return {
        verdict: "is out of range",
        sentence: `${type.bits} bits hold ${rangeText(type)}, and the number outgrows that at character ${read + 1}. It does not wrap: the result is the nearest that fits, ${edge}, and an error that wraps strconv.ErrRange.`,
        pictures: [...charactersPicture(characters, read, true), returnedPicture(call)],
      };
    }
    const hasLeadingZero = /^0\d/.test(digits);
    return {
      verdict: `reads ${datumText(result)}`,
      sentence: paragraph(
        givenBase === 0 &&
          base !== 10 &&
          `With base 0 the text chooses, and ${hasLeadingZero ? "a leading 0" : "its prefix"} means ${baseName}.`,
        `In ${baseName}, ${shortened(text, 40)} is ${datumText(result)}. That fits in ${type.bits} bits, so the error is nil.`,
      ),
      pictures: [
        ...charactersPicture(characters, characters.length, false),
        ...(result.kind === "integer" ? digitGroups(result.value, base) : []),
        ...storedPictures([result]),
      ],
    };
  }
  return { losses: fault === "ErrRange" ? ["overflowed"] : NO_LOSS, explain };
}
