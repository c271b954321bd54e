import { expect, test } from "vitest";
import { readAssignmentLink, writeAssignmentLink } from "../../../src/learning/classroom/assignment.ts";
import { seedFor, studentKey } from "../../../src/learning/classroom/student.ts";
import { assignment } from "./class.ts";

const link = writeAssignmentLink(assignment);

test("a link opens with a full stop after it or a line break in it", () => {
  for (const typed of [link, `${link}.`, `${link})`, `${link.slice(0, 50)}%0D%0A${link.slice(50)}`]) {
    expect(readAssignmentLink(typed)).toEqual({ kind: "state", state: assignment });
  }
});

test("a link that is cut off or changed is refused", () => {
  for (let end = 2; end < link.length; end++) expect(readAssignmentLink(link.slice(0, end)).kind).toBe("unreadable");
  expect(readAssignmentLink(link.replace("set=", "set=A")).kind).toBe("unreadable");
  expect(readAssignmentLink(link.replace("v=1", "v=2"))).toMatchObject({ message: expect.stringContaining("newer") });
});

test.each([
  ["Zoë Ågren", "  ZOË\u00a0 ågren ", "Zoe\u0308 A\u030agren", "zoëågren\u200b"],
  ["O'Brien-Li", "O’Brien–Li", "o´brien - li"],
  ["Weiß", "WEISS", "WEIẞ"],
  ["Işıl İnan", "IŞIL İNAN", "işil inan"],
  ["Οδυσσέας", "ΟΔΥΣΣΈΑΣ"],
  ["S00731", "ｓ００７３１", "s 007 31"],
])("%s gets the same variants however it is typed", (name, ...others) => {
  for (const other of others) expect(seedFor(assignment, other, "a")).toBe(seedFor(assignment, name, "a"));
});

test("another name, exercise or assignment gives other variants", () => {
  expect(studentKey("Lê Hà")).not.toBe(studentKey("Lê Hạ"));
  const seeds = [
    seedFor(assignment, "007", "a"),
    seedFor(assignment, "7", "a"),
    seedFor(assignment, "007", "b"),
    seedFor({ ...assignment, title: "Week 2" }, "007", "a"),
  ];
  expect(new Set(seeds).size).toBe(4);
});
