import * as v from "valibot";
import { packJson, unpackJson } from "../../../packing/packed-json.ts";
import { type Assignment, assignmentKey } from "../assignment.ts";

/** One student's work in an LMS. */
export interface Attempt {
  /** One for each item, with null where there is no answer. */
  readonly texts: readonly (string | null)[];
  /** Once submitted: whether each answer was right. */
  readonly results?: readonly boolean[];
}

export interface Suspended extends Attempt {
  /** The items whose answers there was no room for. */
  readonly leftOut: readonly number[];
}

const VERSION = 1;
/** All that SCORM 1.2 promises to keep. */
const MOST_CHARACTERS = 4096;
const LONGEST_ANSWER = 1 << 16;

const schema = v.object({
  version: v.literal(VERSION),
  assignment: v.string(),
  texts: v.array(v.nullable(v.string())),
  results: v.optional(v.array(v.boolean())),
  leftOut: v.array(v.number()),
});

/** Leaves out the longest answers until the rest fit. */
export function writeSuspendData(assignment: Assignment, attempt: Attempt): { data: string; leftOut: number[] } {
  const lengths = attempt.texts.map((text) => text?.length ?? 0);
  const longestFirst = [...lengths.keys()].sort((one, other) => lengths[other] - lengths[one]);
  for (let count = lengths.filter((length) => length > LONGEST_ANSWER).length; ; count++) {
    const leftOut = longestFirst.slice(0, count).sort((one, other) => one - other);
    const texts = attempt.texts.map((text, index) => (leftOut.includes(index) ? null : text));
    const data = packJson({ ...attempt, version: VERSION, assignment: assignmentKey(assignment), texts, leftOut });
    if (data.length <= MOST_CHARACTERS || count >= lengths.length) return { data, leftOut };
  }
}

/** Undefined if there is none, or if the teacher has since put another package in this one's place. */
export function readSuspendData(assignment: Assignment, data: string): Suspended | undefined {
  const parsed = v.safeParse(schema, unpackJson(data));
  if (!parsed.success || parsed.output.assignment !== assignmentKey(assignment)) return undefined;
  const { texts, results, leftOut } = parsed.output;
  return { texts, results, leftOut };
}
