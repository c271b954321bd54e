import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { basePathOf, siteHandler } from "../../src/cli/site-handler.ts";
import { awake, test } from "./site.ts";

/** A copy of the site on a server that the test can change or stop. */
async function ownSite() {
  const folder = test.info().outputPath("site");
  cpSync("dist", folder, { recursive: true });
  const server = createServer(siteHandler(folder)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const edit = (file: string, from: string, to: string) =>
    writeFileSync(join(folder, file), readFileSync(join(folder, file), "utf8").replace(from, to));
  const digest = (kind: string, encoding: "hex" | "base64") =>
    createHash(kind)
      .update(readFileSync(join(folder, "index.html")))
      .digest(encoding);
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${basePathOf(folder)}`,
    stop: () => server.close().closeAllConnections(),
    /** Returns the second half of the upload. */
    publishHeading(heading: string) {
      const [revision, integrity] = [digest("md5", "hex"), digest("sha256", "base64")];
      edit("index.html", "See what Go does to your numbers</h1>", `${heading}</h1>`);
      return () => {
        edit("sw.js", revision, digest("md5", "hex"));
        edit("sw.js", integrity, digest("sha256", "base64"));
      };
    },
  };
}

async function save(page: Page, address: string) {
  await page.goto(`${address}offline/`);
  await expect(page.getByRole("status")).toContainText("not saved");
  await page.getByRole("button", { name: "Save for offline" }).click();
}

test("a saved site takes an update whole, and then works with the network off", async ({ page, context }) => {
  const site = await ownSite();
  await save(page, site.address);
  await expect(page.getByRole("status")).toContainText("Saved.", { timeout: 90_000 });
  const other = await context.newPage();
  await other.goto(`${site.address}lessons/truncation/`);
  const exercise = await awake(other.locator("[data-exercise=truncation-grams]"));
  await exercise.getByRole("textbox").fill("4003");
  await exercise.getByRole("button", { name: "Check" }).click();

  site.publishHeading("Second edition")();
  await page.reload();
  await page.getByRole("button", { name: "Switch to it now" }).click({ timeout: 90_000 });
  await expect(page.getByRole("status")).toContainText("other tabs");
  await other.goto(site.address);
  await expect(other.getByRole("heading", { level: 1 })).toContainText("See what Go does");
  await other.close();
  await page.getByRole("button", { name: "Switch to it now" }).click();
  await expect(page.getByRole("status")).toContainText("Saved.");

  site.stop();
  await context.setOffline(true);
  await page.goto(site.address);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Second edition");
  await page.keyboard.press("/");
  await page.getByRole("searchbox").fill("parcel shipping label");
  await page.getByRole("dialog").getByRole("link").first().click();
  await expect(page).toHaveURL(/lessons\/truncation\/$/);
  await expect((await awake(page.locator("[data-exercise=truncation-grams]"))).getByRole("textbox")).toHaveValue(
    "4003",
  );
  const stepper = await awake(page.locator(".stepper").first());
  await stepper.getByRole("button", { name: "Edit" }).click();
  await stepper.getByRole("textbox").fill("x := 7.25");
  await expect(stepper.locator(".step-title")).toContainText("7.25");

  await page.goto(`${site.address}playground`);
  await page
    .locator(".cm-content")
    .fill('n, _ := new(big.Int).SetString("ff", 16)\nfmt.Println(int(n.Int64()) * 1001)');
  await expect(page.getByText("255255").first()).toBeVisible();
});

test("with no saved copy, a widget that the network fails says so, and a reload wakes it", async ({
  page,
  problems,
}) => {
  await page.route("**/_astro/Stepper.*.js*", (route) => route.abort());
  await page.goto("./");
  await expect(page.getByText("This did not load")).toBeVisible();
  await page.unrouteAll();
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Reload" }).click()]);
  await awake(page.locator(".stepper"));
  await expect(page.getByText("This did not load")).toHaveCount(0);
  problems.length = 0;
});

test("a site that is replaced while it is being saved is not kept", async ({ page }) => {
  const site = await ownSite();
  site.publishHeading("Half uploaded");
  await save(page, site.address);
  await expect(page.getByRole("status")).toContainText("could not be saved", { timeout: 90_000 });
  site.stop();
});
