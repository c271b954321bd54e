import { type FloatVerb, formatFloat } from "../../number/float-text.ts";
import type { Integer } from "../../number/integer.ts";
import { exactValue } from "../../number/native-float.ts";
import { parseFloatPrefix } from "../../number/parse-float.ts";
import type { CallAction } from "../../run/step.ts";
import { NO_LOSS } from "../../run/trace/losses.ts";
import type { Narrator } from "../../run/trace/narrator.ts";
import { padded, rowOf } from "../cells.ts";
import { datumText, valuesPicture } from "../data.ts";
import { digitsPicture } from "../decimals.ts";
import { writingSentence } from "../library-calls.ts";
import { BASE_NAMES, digitGroups } from "../radix.ts";
import type { Explanation, Picture, ValueRow } from "../view.ts";
import { counted, paragraph, shortened } from "../wording.ts";
import { cutOf, significantCount } from "./decimal-cut.ts";
import { fmtUses, strconvUses, type Use } from "./format-uses.ts";

interface Story {
  readonly sentence: string;
  readonly pictures?: readonly Picture[];
}

/** No float has a digit further out than this. */
const EVERY_PLACE = 1100;
const MOST_PICTURED = 3;

export const narrator: Narrator = {
  calls: /^fmt\.([FS]?[Pp]rint|Append|Errorf)|^strconv\.(Itoa|(Format|Append)(Float|Int|Uint))$/,
  begin: (name, given, host) => (results) => {
    const uses = (name.startsWith("fmt") ? fmtUses : strconvUses)(name, given, host);
    const made = typeof results[0] === "string" ? results[0] : "";
    return { losses: uses.some(isLossy) ? ["rounded"] : NO_LOSS, explain: (call) => explainUses(call, uses, made) };
  },
};

function textOf({ value, type, verb, precision }: Use): string | undefined {
  if (type.kind !== "float" || !Number.isFinite(Number(value)) || !/^[efgEG]$/.test(verb)) return undefined;
  return formatFloat(Number(value), verb as FloatVerb, Math.min(precision, EVERY_PLACE), type.bits);
}

function readsBack(text: string, { value, type }: Use): boolean {
  return parseFloatPrefix(text, type.bits === 32 ? 32 : 64)?.value === Number(value);
}

/** Leaving digits out is a loss only when the text no longer tells which float it came from. */
function isLossy(use: Use): boolean {
  const text = use.precision < 0 ? undefined : textOf(use);
  return text !== undefined && !readsBack(text, use);
}

function explainUses(call: CallAction, uses: readonly Use[], made: string): Explanation | undefined {
  const stories: Story[] = [];
  // What was lost comes first, then what a precision asked for.
  const rank = (use: Use): number => (isLossy(use) ? 0 : use.precision >= 0 ? 1 : 2);
  for (const use of uses.toSorted((a, b) => rank(a) - rank(b))) {
    const { source } = call.arguments[use.at];
    const subject = source.length <= 24 ? source : "the value";
    const story = use.type.kind === "float" ? floatStory(use, subject) : integerStory(use, call.printed === "");
    if (story && stories.push(story) === MOST_PICTURED) break;
  }
  const complaint = complaintIn(call.printed || made);
  const first = stories.at(0);
  if (!first && !complaint) return undefined;
  const text = made && shortened(datumText(call.results[0]), 40);
  return {
    verdict: call.printed ? "prints" : text ? `returns ${text}` : "makes text",
    sentence: paragraph(call.printed && writingSentence(call), complaint, first?.sentence),
    pictures: [
      ...stories.flatMap(({ pictures = [] }) => (stories.length > 1 ? pictures.slice(0, 1) : pictures)),
      ...(call.name.startsWith("fmt") ? [valuesPicture("What it was given", call.arguments)] : []),
    ],
  };
}

function complaintIn(text: string): string | undefined {
  const [, verb, typeName] = /%!(\w)\(([\w.]+)=/.exec(text.slice(0, EVERY_PLACE)) ?? [];
  return verb && `%${verb} does not suit the type ${typeName}. fmt never converts, so it writes a complaint instead.`;
}

function floatStory(use: Use, subject: string): Story | undefined {
  const text = textOf(use);
  if (text === undefined) return undefined;
  const exact = exactValue(Number(use.value));
  const cut = cutOf({ exact, text, verb: use.verb, precision: use.precision });
  if (!cut)
    return use.precision < 0
      ? undefined
      : { sentence: `${shortened(text, 40)} is exactly the value stored, so nothing is rounded.` };
  const pictures = [
    { ...cut.picture, heading: `Where ${subject} is cut` },
    digitsPicture(`Every digit of ${subject}`, [["Stored", exact]]),
  ];
  if (use.precision >= 0) {
    const outcome = readsBack(text, use) ? "still reads back as the same" : "would read back as a different";
    return { sentence: `${cut.sentence} That text ${outcome} ${use.type.name}.`, pictures };
  }
  const count = significantCount(text);
  return {
    sentence: paragraph(
      `A float is printed with the fewest digits that tell it from its neighbours, here ${count}, not with all that it holds.`,
      /^-?\d+0$/.test(text) && "Zeros fill the places that are left.",
    ),
    pictures: count > 1 ? pictures.toSpliced(1, 0, shortestPicture(use, text, count)) : pictures,
  };
}

function shortestPicture(use: Use, text: string, count: number): Picture {
  const shorter = formatFloat(Number(use.value), "g", count - 1, use.type.bits === 32 ? 32 : 64);
  const rows: ValueRow[] = [
    { label: counted(count - 1, "digit"), text: shorter, typeName: "reads back as another float" },
    { label: counted(count, "digit"), text: shortened(text, 40), typeName: "reads back as this one" },
  ];
  return { kind: "values", heading: "Why no fewer", rows };
}

/** A plain decimal is news only where the text itself is the result. */
function integerStory({ value, verb, base }: Use, isReturned: boolean): Story | undefined {
  const whole = BigInt(value as Integer);
  if (verb === "c" || verb === "q")
    return {
      sentence: `%${verb} takes ${whole} as the code of a character, and writes that character, not the digits.`,
    };
  if (base === 0 || (base === 10 && (verb !== "" || !isReturned))) return undefined;
  const text = whole.toString(base);
  if (base === 10) {
    const codes = Array.from(text, (character) => character.charCodeAt(0).toString(16).toUpperCase());
    const rows = [
      rowOf(
        "text",
        Array.from(text).flatMap((character) => padded(character, 2, "quiet")),
      ),
      rowOf("bytes", [{ text: codes.join(""), tone: "kept" }]),
    ];
    return {
      sentence: `The number ${whole} becomes ${counted(text.length, "character")}, of one byte each. They spell the number, and are not its bits.`,
      pictures: [
        {
          kind: "columns",
          heading: "The text and its bytes",
          caption: "The bytes are in hexadecimal.",
          rows,
          group: 2,
          inBytes: true,
        },
      ],
    };
  }
  return {
    sentence: paragraph(
      `In ${BASE_NAMES[base] ?? `base ${base}`}, ${whole} is ${verb === "X" ? text.toUpperCase() : text}.`,
      whole < 0n &&
        "A negative number is written as a minus sign and its size, not as the two's complement that is stored.",
    ),
    pictures: digitGroups(whole, base),
  };
}
