import * as v from "valibot";
import { checksum } from "../../packing/checksum.ts";
import { lettersAndDigits, packJson, unpackJson } from "../../packing/packed-json.ts";
import { type Assignment, assignmentSchema, editionSchema } from "./assignment.ts";
import { LONGEST_NAME, studentKey, tidyName } from "./student.ts";

export interface Answer {
  readonly text: string;
  /** The fingerprint of the exercise as the student saw it. */
  readonly edition: string;
}

/** One for each of the assignment's items, with null where there is none. */
export type Answers = readonly (Answer | null)[];

export interface HandIn {
  readonly student: string;
  /** Milliseconds since 1970, by the student's clock. */
  readonly madeAt: number;
  readonly assignment: Assignment;
  readonly answers: Answers;
}

export type Found =
  | { readonly kind: "hand-in"; readonly handIn: HandIn }
  /** `student` is from the plain text above the code, if that came too. */
  | { readonly kind: "damaged" | "newer"; readonly student?: string };

const VERSION = 1;
const HEADING = "Off by a Bit hand-in";
/** Version, length and checksum. The length lets any text follow a code. */
const CODE_START = /OBAB(\d+)(?:L(\d+)C([0-9a-f]{8}))?/g;
const LINE = /.{1,60}/g;
const YEAR_10000 = Date.UTC(10_000, 0);

const answerSchema: v.GenericSchema<Answer> = v.object({ text: v.string(), edition: editionSchema });

const handInSchema: v.GenericSchema<HandIn> = v.pipe(
  v.object({
    student: v.pipe(
      v.string(),
      v.transform(tidyName),
      v.maxLength(LONGEST_NAME),
      v.check((student) => studentKey(student) !== ""),
    ),
    madeAt: v.pipe(v.number(), v.minValue(0), v.ltValue(YEAR_10000)),
    assignment: assignmentSchema,
    answers: v.array(v.nullable(answerSchema)),
  }),
  v.check(({ assignment, answers }) => answers.length === assignment.items.length),
);

/** The text of the file, which is also the code to paste. Only the code in it is ever graded. */
export function writeHandIn(handIn: HandIn): string {
  const data = packJson(handIn);
  return [
    HEADING,
    `Student: ${handIn.student}`,
    `Assignment: ${tidyName(handIn.assignment.title)}`,
    `OBAB${VERSION}-L${data.length}-C${checksum(data)}`,
    ...(data.match(LINE) ?? []),
    "",
  ].join("\n");
}

/** Takes out those marks of HTML, saved e-mail, JSON and quoting that have letters or digits in them. */
function withoutMarkup(text: string): string {
  return text
    .replace(/<\/(?:p|div|w:p|text:p)>|<br\s*\/?>/gi, "\n")
    .replace(/<\/?[a-z][a-z0-9]*(?::[a-z-]+)?(?:\s[^<>]*)?\/?>/gi, "")
    .replace(/&#?\w{1,8};|=[0-9A-F]{2}|\\[nr]/g, " ")
    .replace(/^[ \t>]*[A-Z]{1,3}>/gm, "");
}

function readCode(match: RegExpExecArray, student: string | undefined): Found {
  const [start, version, length, check] = match;
  if (Number(version) > VERSION && check) return { kind: "newer", student };
  const from = match.index + start.length;
  const data = match.input.slice(from, from + Number(length));
  const isWhole = Number(version) === VERSION && data.length === Number(length) && checksum(data) === check;
  if (!isWhole) return { kind: "damaged", student };
  const parsed = v.safeParse(handInSchema, unpackJson(data));
  return parsed.success ? { kind: "hand-in", handIn: parsed.output } : { kind: "damaged", student };
}

function readSection(section: string): Found[] {
  const named = /Student: ([^\r\n]+)/.exec(section)?.[1];
  const student = named && tidyName(named).slice(0, LONGEST_NAME);
  const codes = [...lettersAndDigits(section).matchAll(CODE_START)];
  const found = codes.map((code, index) => readCode(code, index === 0 ? student : undefined));
  // Prose or a file's name may look like the start of a code, so only one with a checksum is missed beside a good one.
  const meant = found.filter((_, index) => codes[index][3] !== undefined);
  if (meant.length > 0) return meant;
  const isCutOff = codes.length > 0 || (section.startsWith(HEADING) && student !== undefined);
  return isCutOff ? [{ kind: "damaged", student }] : [];
}

/** Every hand-in in a text, however it was wrapped, quoted or surrounded. */
export function findHandIns(text: string): Found[] {
  return withoutMarkup(text)
    .split(new RegExp(`(?=${HEADING}\\W+Student:)`))
    .flatMap(readSection);
}
