import { expect, test } from "vitest";
import {
  type PrintRun,
  readWorksheetLink,
  tidySeed,
  writeWorksheetLink,
} from "../../../src/learning/worksheets/print-run.ts";

const RUN: PrintRun = {
  title: "Größen",
  seed: "Period 3",
  versions: 40,
  parts: "keys",
  items: [{ id: "sample-grams", edition: "abc123" }],
};
const FIRST_RELEASE =
  "#v=1&set=FYtLCsJAEESvIrUeQY2rXMCte3ExOoU05kd3I0jIWXKLXCAXS2dX9R5vhIs3RI2brss6s0OCkSXInSp9OVRBflSTvjPU11PCkNVj4suZchRRnGZccxQvbMcjs0PH40B01gEY80RH69z5cK03PaAA&check=a558d374";

test("a link opens as it was written, and so does one from the first release", () => {
  expect(readWorksheetLink(writeWorksheetLink(RUN))).toEqual({ kind: "state", state: RUN });
  expect(readWorksheetLink(FIRST_RELEASE)).toEqual({ kind: "state", state: RUN });
});

test.each([
  ["cut off", FIRST_RELEASE.slice(0, 60), "damaged"],
  ["for 41 versions", writeWorksheetLink({ ...RUN, versions: 41 }), "damaged"],
  ["from a later release", FIRST_RELEASE.replace("v=1", "v=2"), "newer"],
])("a link that is %s is refused", (_, fragment, reason) => {
  expect(readWorksheetLink(fragment)).toEqual({ kind: "unreadable", message: expect.stringContaining(reason) });
});

test("a seed's case and spacing make no difference, and an empty one is the first", () => {
  expect([" Period  3 ", "period ３", " "].map(tidySeed)).toEqual(["period 3", "period 3", "1"]);
});
