import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { answerAll, assign, download, questionCard } from "./classroom-pages.ts";
import { test } from "./site.ts";

interface Cmi {
  core: { lesson_status?: string; exit?: string; score?: { raw: string } };
  suspend_data?: string;
}

declare const API: { loadFromJSON(data: object): void; renderCMIToJSONObject(): { cmi: Cmi }; lastErrorCode: string };

const FOLDER = "/lms/course 7/content/";
const TYPES: Record<string, string> = { html: "text/html", js: "text/javascript", css: "text/css" };
const STUDENT = "s007";

/** An LMS that has only the package and the runtime. Returns whatever else is asked for. */
async function host(page: Page, files: Record<string, Uint8Array>) {
  const strays: string[] = [];
  await page.context().route("**/*", (route) => {
    const path = decodeURIComponent(new URL(route.request().url()).pathname);
    const file = path.startsWith(FOLDER) && files[path.slice(FOLDER.length)];
    if (file) return route.fulfill({ body: Buffer.from(file), contentType: TYPES[path.split(".").at(-1)!] });
    if (path === "/lms/")
      return route.fulfill({ body: '<link rel="icon" href="data:,"><body>', contentType: "text/html" });
    strays.push(path);
    return route.abort();
  });
  return strays;
}

async function launch(page: Page, { core, suspend_data }: Cmi) {
  await page.goto("/lms/");
  await page.evaluate(`${readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8")};
    window.API = new Scorm12API({ autocommit: false }); undefined`);
  await page.evaluate(
    ([cmi, src]) => {
      API.loadFromJSON({ cmi });
      document.body.append(Object.assign(document.createElement("iframe"), { src, width: 900, height: 700 }));
    },
    [
      { core: { student_id: STUDENT, lesson_status: core.lesson_status }, suspend_data },
      `${FOLDER}index.html`,
    ] as const,
  );
  return page.frameLocator("iframe");
}

async function leave(page: Page) {
  await page.frames()[1].goto("about:blank");
  return page.evaluate(() => API.renderCMIToJSONObject().cmi);
}

test("a SCORM package runs by itself in an LMS, resumes and reports its score", async ({ page }) => {
  const title = "Q&A </script> é";
  const { assignment } = await assign(page, title, [/Float to int/]);
  const ids = assignment.items.map(({ id }) => id);
  const files = unzipSync((await download(page, "Export SCORM 1.2")).buffer);
  const manifest = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "text/xml");
    const listed = [...root.querySelectorAll("file")].map((file) => file.getAttribute("href"));
    return [root.querySelector("item > title")?.textContent, "imsmanifest.xml", ...listed];
  }, strFromU8(files["imsmanifest.xml"]));
  expect(manifest).toEqual([title, ...Object.keys(files)]);

  const strays = await host(page, files);
  let player = await launch(page, { core: {} });
  await expect(player.getByRole("heading", { level: 1 })).toHaveText(title);
  await answerAll(player, assignment, STUDENT, ["truncation-grams", "truncation-tile"]);
  const suspended = await leave(page);
  expect(suspended.core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", score: { raw: "" } });

  player = await launch(page, suspended);
  await expect(questionCard(player, "truncation-tile")).toContainText("math.Floor");
  await answerAll(player, assignment, STUDENT, ["truncation-receipt"]);
  await player.getByRole("button", { name: "Submit" }).click();
  await player.getByRole("button", { name: "Yes, submit" }).click();
  await expect(player.getByText(`You scored 3 of ${ids.length}. The course has your score.`)).toBeVisible();
  const finished = await leave(page);
  expect(finished.core.lesson_status).toBe("completed");
  expect(Number(finished.core.score?.raw)).toBeCloseTo(300 / ids.length, 1);

  player = await launch(page, finished);
  await expect(questionCard(player, "truncation-grams").getByRole("textbox")).not.toBeEditable();
  expect(strays).toEqual([]);
});
