import { readFileSync } from "node:fs";
import { type Browser, expect, type Page } from "@playwright/test";
import { zipSync } from "fflate";
import { parse } from "gift-pegjs";
import Papa from "papaparse";
import { editionOf } from "../../src/learning/classroom/editions.ts";
import {
  answerAll,
  assign,
  download,
  expectAccessibleOnAPhone,
  openGradebook,
  questionCard,
  signIn,
  upload,
} from "./classroom-pages.ts";
import { answerByKey, button, exercisesIn } from "./exercise-page.ts";
import { test } from "./site.ts";

const GRAMS = "truncation-grams";
const TILE = "truncation-tile";
const TRUNCATION = [/Float to int/];

const file = (name: string, bytes: Uint8Array) => ({ name, mimeType: "text/plain", buffer: Buffer.from(bytes) });
const codeOf = (page: Page) => page.getByLabel("all of this code").inputValue();

async function inOwnProfile<Result>(browser: Browser, visit: (page: Page) => Promise<Result>) {
  const profile = await browser.newContext();
  const result = await visit(await profile.newPage());
  await profile.close();
  return result;
}

async function exportedRows(page: Page) {
  const csv = (await download(page, "Export CSV")).buffer.toString();
  expect(csv[0]).toBe("\ufeff");
  return Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data;
}

test("a teacher assigns, three students hand in, and the gradebook exports their marks", async ({ page, browser }) => {
  const { link, assignment } = await assign(page, "Week 1", TRUNCATION);
  const ids = assignment.items.map(({ id }) => id);
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const gift = parse((await download(page, "Export GIFT")).buffer.toString());
  expect(gift.filter(({ type }) => type === "Category")).toHaveLength(ids.length);
  expect(JSON.stringify(gift)).toContain("<p>The marker shows <code>x</code>.");
  await expectAccessibleOnAPhone(page);

  const zoe = await inOwnProfile(browser, async (own) => {
    await signIn(own, link, "Zoë Ågren");
    await answerAll(own, assignment, "Zoë Ågren", ids);
    await button(own, "Run the examples").click();
    await expect(own.getByText("The examples pass.")).toBeVisible();
    await expectAccessibleOnAPhone(own);
    return download(own, "Save the file");
  });
  const jose = await inOwnProfile(browser, async (own) => {
    await signIn(own, link, "00042");
    await answerAll(own, assignment, "00042", ids.slice(0, 2));
    await questionCard(own, TILE).waitFor();
    await answerByKey(
      questionCard(own, TILE),
      { kind: "code" },
      "func tile(x float64) int { return int(math.Round(x / 16)) }",
    );
    await button(own, "Copy the code").click();
    return codeOf(own);
  });
  const stranger = await inOwnProfile(browser, async (own) => {
    await signIn(own, link, "=1+1 <b>");
    await questionCard(own, GRAMS).getByRole("textbox").fill("7");
    return download(own, "Save the file");
  });

  await openGradebook(page);
  const zip = zipSync({ "a/zoe.txt": zoe.buffer, "b/cut.txt": stranger.buffer.subarray(0, 200) });
  await upload(page, "Choose files", [file("lms.zip", zip), stranger, zoe]);
  await page.getByLabel("Or paste codes").fill(`Sorry it is late!\n${jose.replace(/^/gm, "> ")}\nSent from my phone`);
  await button(page, "Add the codes").click();
  const roster = readFileSync("tests/learning/classroom/fixtures/roster.csv", "utf8").replaceAll(",", ";");
  await upload(page, "Choose a roster", [file("class.csv", Buffer.from(`Autumn;;;;\r\n${roster}`, "latin1"))]);
  await expect(page.getByText("3 students handed in, 2 missing. Grading is finished.")).toBeVisible();
  await expect(page.locator(".gradebook-left-out li")).toHaveText([/cut\.txt \(=1\+1.*damaged/, /duplicate/]);
  await expect(page.locator(".question-report").last()).toContainText("Rounding finds the nearest edge");
  await expectAccessibleOnAPhone(page);

  expect(
    (await exportedRows(page)).map(({ Name, ID, Section, Status, Score }) => [Name, ID, Section, Status, Score]),
  ).toEqual([
    ["Núñez, José María", "00042\t", "A", "graded", "2"],
    ["O'Brien, Siobhán", "10388", "A", "missing", ""],
    ["Ågren, Zoë", "00731\t", "B", "graded", String(ids.length)],
    ["Müller, Jürgen", "00905\t", "B", "missing", ""],
    ["'=1+1 <b>", "", "", "graded", "0"],
  ]);

  await button(page, "Núñez, José María").click();
  await expect(questionCard(page, TILE)).toContainText("math.Round(x / 16)");
  await expectAccessibleOnAPhone(page);
});

test("a shared computer keeps students apart, and two tabs keep every answer", async ({ page, context, browser }) => {
  const { link, assignment } = await assign(page, "Week 1", TRUNCATION);
  const [first, second] = assignment.items.map(({ id }) => id);
  const tab = await context.newPage();
  await signIn(page, link, "Zoë Ågren");
  await signIn(tab, link, " ZOE\u0308  ågren");
  await answerAll(page, assignment, "Zoë Ågren", [first]);
  await answerAll(tab, assignment, "Zoë Ågren", [second]);
  await expect(page.getByText(/^2 of \d+ answered/)).toBeVisible();
  await page.reload();
  await expect(page.getByText("Found 2 earlier answers")).toBeVisible();
  await button(page, "Copy the code").click();
  const code = await codeOf(page);

  await page.goto("teach/gradebook/");
  await signIn(page, link, "José");
  await expect(questionCard(page, TILE)).toBeVisible();
  await expect(page.getByText(/^0 of \d+ answered/)).toBeVisible();

  tab.on("dialog", (dialog) => dialog.accept());
  await button(tab, "Sign out and remove my answers").click();
  expect(await tab.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(/ågren/i);
  await expect(tab.getByLabel("Your full name")).toBeFocused();

  await tab.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await tab.reload();
  await signIn(tab, link, "Zoë Ågren");
  await questionCard(tab, TILE).waitFor();
  await answerByKey(questionCard(tab, TILE), { kind: "code" }, "func tile(x float64) int { for {} }");
  await expect(tab.getByRole("alert")).toContainText("storage is full");
  await button(tab, "Run the examples").click();
  await button(tab, "Stop").click();
  await expect(questionCard(tab, TILE)).toContainText("Stopped.");

  await inOwnProfile(browser, async (blocked) => {
    await blocked.addInitScript(() => {
      const get = () => {
        throw new DOMException("denied", "SecurityError");
      };
      for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
    });
    await blocked.goto(link);
    await blocked.getByText("Started on another computer?").click();
    await blocked.getByLabel("Paste your code").fill(code);
    await expect(blocked.getByRole("alert")).toContainText("blocks storage");
    await answerAll(blocked, assignment, "Zoë Ågren", ["truncation-receipt"]);
    await expect(blocked.getByText(/^3 of \d+ answered/)).toBeVisible();
  });
});

test("an exercise that is edited later keeps its grades, or says that it cannot", async ({ page, browser }) => {
  const { link, assignment } = await assign(page, "Week 1", TRUNCATION);
  const gradingFile = await download(page, "Save the grading file");
  const handIn = await inOwnProfile(browser, async (own) => {
    await signIn(own, link, "Zoë");
    await answerAll(own, assignment, "Zoë", [GRAMS]);
    return download(own, "Save the file");
  });
  const json = exercisesIn("truncation").map((each) =>
    each.id === GRAMS ? { ...each, code: "fmt.Println(1)" } : each,
  );
  expect(json.map(editionOf)).not.toMatchObject(assignment.items);

  async function gradeAfterTheEdit(teacher: Page) {
    await teacher.route("**/exercises/truncation.json", (route) => route.fulfill({ json }));
    await openGradebook(teacher);
    await upload(teacher, "Choose files", [handIn]);
    await expect(teacher.getByRole("columnheader", { name: "edited" })).toBeVisible();
    return (await exportedRows(teacher))[0];
  }
  expect(await gradeAfterTheEdit(page)).toMatchObject({ Status: "graded", Score: "1" });
  await inOwnProfile(browser, async (elsewhere) => {
    expect(await gradeAfterTheEdit(elsewhere)).toMatchObject({ Status: "partly graded", Score: "0" });
    await upload(elsewhere, "Open the grading file", [gradingFile]);
    await expect(elsewhere.locator("td.marks-score")).toHaveText("1");
  });
});
