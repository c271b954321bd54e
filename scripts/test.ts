import { spawnSync } from "node:child_process";
import { findOrInstallBrowser } from "./browser.ts";

function passes(command: string): boolean {
  return spawnSync(command, { stdio: "inherit", shell: true }).status === 0;
}

function prepareBrowser(): boolean {
  try {
    process.env.CHROME_BIN = findOrInstallBrowser();
    return true;
  } catch (error) {
    console.error((error as Error).message);
    return false;
  }
}

// The browser tests run even after a unit test fails, so that one run tells everything.
const isReady = prepareBrowser() && passes("npm run build");
const results = isReady ? [passes("vitest run --project unit"), passes("playwright test")] : [false];
process.exitCode = results.every(Boolean) ? 0 : 1;
