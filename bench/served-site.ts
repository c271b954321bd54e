import { execFileSync, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { type Browser, chromium } from "@playwright/test";
import { findOrInstallBrowser } from "../scripts/browser.ts";

let isBuilt = Boolean(process.env.SKIP_BUILD);

function build(): void {
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: "1" };
  execFileSync(process.execPath, ["node_modules/astro/bin/astro.mjs", "build"], { env });
  execFileSync(process.execPath, ["scripts/bundle.ts"]);
  isBuilt = true;
}

/** Builds the site once, and for the length of the work has the command serve it at `address`. */
export async function withServedSite(work: (browser: Browser, address: string) => Promise<void>): Promise<void> {
  if (!isBuilt) build();
  const browser = await chromium.launch({ executablePath: findOrInstallBrowser() });
  const server = spawn(process.execPath, ["build/cli/main.js", "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    for await (const line of createInterface(server.stdout)) {
      const address = /http:\S+/.exec(line)?.[0];
      if (address) return await work(browser, address);
    }
    throw new Error("the command did not serve the site");
  } finally {
    server.kill();
    await browser.close();
  }
}
