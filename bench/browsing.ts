import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type Browser, chromium } from "@playwright/test";
import sirv from "sirv";
import { findOrInstallBrowser } from "../scripts/browser.ts";

/** Serves a built site to Chromium for as long as the work takes. */
export async function browseSite(
  folder: string,
  work: (browser: Browser, origin: string) => Promise<void>,
): Promise<void> {
  const browser = await chromium.launch({ executablePath: findOrInstallBrowser() });
  const server = createServer(sirv(folder)).listen(0, "127.0.0.1");
  try {
    await once(server, "listening");
    await work(browser, `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    await browser.close();
    server.close();
  }
}
