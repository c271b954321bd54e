import { expect } from "@playwright/test";
import { answerAll, assign, download, openGradebook, signIn, upload } from "./classroom-pages.ts";
import { button } from "./exercise-page.ts";
import { test } from "./site.ts";

// As in a room that one laptop serves, the page is no secure context: it has no clipboard, crypto.subtle or service worker.
const HOST = "classroom.test";

test.use({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({
        ...launchOptions,
        args: [...launchOptions.args!, "--no-proxy-server", `--host-resolver-rules=MAP ${HOST} 127.0.0.1`],
      }),
    { scope: "worker" },
  ],
  baseURL: ({ baseURL }, use) => use(baseURL!.replace("127.0.0.1", HOST)),
});

test("over plain http, an assignment is made, copied, answered and graded", async ({ page }) => {
  const { link, assignment } = await assign(page, "Week 1", [/^Float to int/]);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await button(page, "Copy the link").click();
  await expect(page.getByText("Copied")).toBeVisible();
  await page.getByLabel("Title").selectText();
  await page.keyboard.press("ControlOrMeta+v");
  await expect(page.getByLabel("Title")).toHaveValue(new RegExp(`^http://${HOST}:\\d+/.*assignment/#v=1`));

  await signIn(page, link, "Student One");
  await answerAll(page, assignment, "Student One", ["truncation-grams"]);
  const handIn = await download(page, "Save the file");
  await openGradebook(page);
  await upload(page, "Choose files", [handIn]);
  await expect(
    page
      .getByRole("row", { name: /Student One/ })
      .getByRole("cell")
      .first(),
  ).toHaveText("1");
  await button(page, "Start again").click();
  await expect(button(page, "Choose files")).toBeFocused();

  await page.goto("offline/");
  await expect(page.getByRole("status")).toContainText("Saving needs an https address");
});
