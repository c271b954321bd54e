import { createHash } from "node:crypto";
import { Scorm12API } from "scorm-again/scorm12";
import { expect, test } from "vitest";
import { connectLms } from "../../../../src/learning/classroom/scorm/lms.ts";
import { readSuspendData, writeSuspendData } from "../../../../src/learning/classroom/scorm/suspend-data.ts";
import { assignment } from "../class.ts";

function connect(cmi: object) {
  const api = new Scorm12API({ logLevel: 5, autocommit: false });
  api.loadFromJSON({ cmi });
  return { api, lms: connectLms(api, assignment)! };
}

test.each([
  [{}, "completed"],
  [{ student_data: { mastery_score: "60" } }, "passed"],
  [{ student_data: { mastery_score: "70" } }, "failed"],
])("with %j, two of three is %s", (cmi, status) => {
  const { api, lms } = connect(cmi);
  expect(lms.save({ texts: [], results: [true, true, false] }).isSaved).toBe(true);
  expect([api.cmi.core.score.raw, api.cmi.core.lesson_status]).toEqual(["66.67", status]);
});

test("coming back does not undo a finished attempt, and a closed session saves nothing", () => {
  const { api, lms } = connect({ core: { lesson_status: "completed" } });
  expect(api.cmi.core.lesson_status).toBe("completed");
  lms.finish();
  expect(lms.save({ texts: ["1"] }).isSaved).toBe(false);
});

test("the longest answers are left out until the rest fit in 4,096 characters", () => {
  const noise = (bytes: number) => createHash("shake256", { outputLength: bytes }).update(`${bytes}`).digest("hex");
  const texts = [noise(1500), "1002", noise(2000), "a".repeat(3 << 20)];
  const { data } = writeSuspendData(assignment, { texts });
  expect(data.length).toBeLessThanOrEqual(4096);
  expect(readSuspendData(assignment, data)).toEqual({ texts: [texts[0], "1002", null, null], leftOut: [2, 3] });
  expect(readSuspendData({ ...assignment, title: "Another" }, data)).toBeUndefined();
});
