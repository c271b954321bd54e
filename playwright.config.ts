import { defineConfig } from "@playwright/test";

const port = Number(process.env.E2E_PORT ?? 4387);
const base = `/${process.env.BASE_PATH ?? ""}/`.replace(/\/+/g, "/");

const UNWANTED = [
  // A desktop Chromium otherwise loads its own pages for the address bar in every test.
  ...["InitialWebUI", "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIReloadButton", "PreloadTopChromeWebUI"],
  // Each test has a profile of its own, so a spare process is started and never used.
  "SpareRendererForSitePerProcess",
  // The flag replaces Playwright's own list, so these repeat it.
  ...[
    "AimEnabled",
    "DestroyProfileOnBrowserClose",
    "HttpsUpgrades",
    "MediaRouter",
    "OptimizationHints",
    "PaintHolding",
  ],
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "NetworkTimeServiceQuerying", "PreconnectToSearch"],
];

// The site and the command must be built first; `npm test` does that.
export default defineConfig({
  testDir: "tests/e2e",
  testMatch: "**/*.spec.ts",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: process.env.JUNIT_REPORT ? [["list"], ["junit", { outputFile: "reports/browser.xml" }]] : "list",
  use: {
    baseURL: `http://127.0.0.1:${port}${base}`,
    viewport: { width: 1280, height: 800 },
    launchOptions: {
      executablePath: process.env.CHROME_BIN || undefined,
      args: ["--disable-gpu", "--disable-gpu-compositing", `--disable-features=${UNWANTED.join(",")}`],
    },
  },
  webServer: { command: `node build/cli/main.js serve --port ${port}`, port },
});
