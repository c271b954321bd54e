import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** The first is much the quickest to open a page. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];
const DOWNLOAD_MILLISECONDS = 180_000;

export function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function installedBrowser(): string | undefined {
  return findOnPath(NAMES) ?? [...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

function succeeds([command, ...rest]: string[], timeout?: number): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, rest, { stdio: "inherit", env, timeout }).status === 0;
}

function downloadWithPlaywright(): void {
  const playwright = [process.execPath, "node_modules/@playwright/test/cli.js"];
  if (!succeeds([...playwright, "install", "--no-shell", "chromium"], DOWNLOAD_MILLISECONDS)) return;
  // A bare Linux system lacks the libraries that the download links to.
  if (process.platform === "linux" && spawnSync(chromium.executablePath(), ["--version"]).status !== 0) {
    succeeds([...playwright, "install-deps", "chromium"]);
  }
}

function installSystemPackage(): void {
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo"];
  if (succeeds([...asRoot, "apt-get", "update"])) succeeds([...asRoot, "apt-get", "install", "-y", "chromium"]);
}

/** The path of Chromium or Chrome, installed first if need be. */
export function findOrInstallBrowser(): string {
  const chosen = process.env.CHROME_BIN;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_BIN is ${chosen}, and there is no such file.`);
  let browser = chosen || installedBrowser();
  for (const install of [downloadWithPlaywright, installSystemPackage]) {
    if (browser) break;
    console.log("The browser tests need Chromium; installing it.");
    install();
    browser = installedBrowser();
  }
  if (browser) return browser;
  throw new Error(
    "No browser was found or could be installed. Install Chromium or Chrome, and set CHROME_BIN to its path.",
  );
}
