import type { Mark } from "../../../learning/classroom/marks.ts";

export const MARK_NAMES: Readonly<Record<Mark, string>> = {
  right: "Right",
  wrong: "Wrong",
  blank: "Not answered",
  ungraded: "Not graded",
  waiting: "Waiting",
};
