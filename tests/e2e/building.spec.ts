import { execFile } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import { expect } from "@playwright/test";
import sirv from "sirv";
import { awake, test } from "./site.ts";

const FOLDER = "content/lessons/integers/halving";

const LESSON = `---
title: What is half of seven?
shortTitle: Halving
description: A lesson added by a test.
order: 99
minutes: 1
---

<Example file="half.go" />
`;

const EXAMPLE = 'package main\n\nimport "fmt"\n\nfunc main() {\n\tfmt.Println(7 / 2)\n}\n';

/** Builds a copy of the site with one more lesson. The copy is inside the checkout, where it finds node_modules. */
async function buildWith(files: Record<string, string>, env: Record<string, string> = {}) {
  const root = test.info().outputPath("site");
  for (const path of ["src", "content", "public", "astro.config.mjs", "package.json", "tsconfig.json"]) {
    cpSync(path, join(root, path), { recursive: true });
  }
  mkdirSync(join(root, FOLDER), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, FOLDER, name), text);

  const options = {
    cwd: root,
    env: {
      ...process.env,
      ASTRO_TELEMETRY_DISABLED: "1",
      LESSONS: "halving",
      ...env,
    },
  };
  return new Promise<{ failed: boolean; log: string; dist: string }>((done) => {
    execFile(resolve("node_modules/.bin/astro"), ["build"], options, (error, stdout, stderr) =>
      done({ failed: error !== null, log: stdout + stderr, dist: join(root, "dist") }),
    );
  });
}

test.describe.configure({ timeout: 300_000 });

test("bad front matter fails the build and names the file", async () => {
  const { failed, log } = await buildWith({
    "index.mdx": LESSON.replace("minutes: 1", "minutes: few"),
    "half.go": EXAMPLE,
  });
  expect(failed).toBe(true);
  expect(log).toContain(`${FOLDER}/index.mdx`);
  expect(log).toContain("minutes");
});

test("a new folder becomes a lesson, and the site works under a sub-path", async ({ page }) => {
  const env = {
    BASE_PATH: "/course/go",
    SITE_URL: "https://example.org",
    LESSONS: "halving,truncation,rounding,point-one-plus-point-two",
  };
  const { failed, log, dist } = await buildWith({ "index.mdx": LESSON, "half.go": EXAMPLE }, env);
  expect(failed, log).toBe(false);

  const serve = sirv(dist);
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${env.BASE_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(env.BASE_PATH.length);
    return serve(request, response);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  try {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/course/go/`);
    await page.getByRole("link", { name: "Lessons", exact: true }).click();
    await page.getByRole("link", { name: "What is half of seven?" }).click();
    await expect(page.locator("link[rel=canonical]")).toHaveAttribute(
      "href",
      "https://example.org/course/go/lessons/halving/",
    );
    await expect(page.locator("samp")).toHaveText("3");
    await page.getByRole("button", { name: "Edit and step through" }).click();
    await expect(page.getByText(/\b1 of \d+/).last()).toBeVisible();
    await page.getByRole("navigation", { name: "Lessons" }).getByRole("link", { name: "Rounding" }).click();
    await page.getByRole("link", { name: "drops its fraction" }).click();
    await awake(page.getByRole("figure", { name: "The binary point" }));
  } finally {
    server.close();
  }
});
