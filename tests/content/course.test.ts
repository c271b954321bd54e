import { existsSync, globSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { chapters } from "../../content/chapters.ts";
import { plans } from "../../content/plans.ts";
import { exerciseFiles } from "../../scripts/exercise-files.ts";

const pages = globSync("content/lessons/*/*/index.mdx").map((path) => {
  const [, frontMatter, body] = readFileSync(path, "utf8").split(/^---$/m);
  const slug = basename(dirname(path));
  const exercises =
    exerciseFiles()
      .find((file) => file.slug === slug)
      ?.read() ?? [];
  return { slug, data: parse(frontMatter), body, exercises };
});
const lessons = pages.filter(({ data }) => !data.review);

test.each(lessons)("$slug has every part of a lesson", ({ data, body, exercises }) => {
  const parts = ["<Predict", "<ShortAnswer", "<StepThrough", "client:visible", "<Example", "<Exercises", "go.dev/"];
  expect(parts.filter((part) => !body.includes(part))).toEqual([]);
  expect(["objectives", "symptoms", "teacher"].filter((field) => !data[field])).toEqual([]);
  expect(exercises.length).toBeGreaterThanOrEqual(4);
  expect(new Set(exercises.map(({ kind }) => kind)).size).toBeGreaterThanOrEqual(3);
  expect(exercises.some(({ vary }) => vary)).toBe(true);
});

test.each(chapters)("$title ends with a review and a quiz", ({ folder }) => {
  expect(existsSync(join("content/lessons", folder, `${folder}-review`, "exercises.yaml"))).toBe(true);
});

test("most lessons have code to write", () => {
  expect(
    lessons.filter(({ exercises }) => exercises.some(({ kind }) => kind === "code")).length,
  ).toBeGreaterThanOrEqual(25);
});

const slugsOf = ({ meetings }) =>
  meetings.flatMap(({ activities, reading }) => [...activities.flatMap(({ lesson }) => lesson ?? []), ...reading]);

test.each(plans)("$title fills its time with lessons that exist", (plan) => {
  for (const { activities, minutes } of plan.meetings) {
    expect(activities.reduce((sum, activity) => sum + activity.minutes, 0)).toBe(minutes);
  }
  expect(pages.map(({ slug }) => slug)).toEqual(expect.arrayContaining(slugsOf(plan)));
});

test("the unit covers the whole course", () => {
  const covered = slugsOf(plans.find(({ slug }) => slug === "unit"));
  expect(pages.map(({ slug }) => slug).filter((slug) => !covered.includes(slug))).toEqual([]);
});
