import type { Browser } from "@playwright/test";
import { LESSON_TARGETS, weighWorker, workerCases, type WorkerUse } from "../scripts/weigh.ts";
import { heaviestLesson } from "./lesson-weights.ts";
import { withServedSite } from "./served-site.ts";
import { printTable, verdict } from "./tables.ts";

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} KB`;
}

function against(target: number, bytes: number): string[] {
  return [kilobytes(bytes), verdict(`${target / 1000} KB`, bytes <= target)];
}

async function printLessons(browser: Browser, address: string): Promise<void> {
  const rows = [["The heaviest lesson in", "Lesson", "Gzipped", "Target"]];
  for (const [label, measure] of [
    ["JavaScript", "scriptBytes"],
    ["Everything but fonts", "bytes"],
  ] as const) {
    const lesson = await heaviestLesson(browser, address, measure);
    rows.push([label, `\`/${lesson.route}\``, ...against(LESSON_TARGETS[measure], lesson[measure])]);
  }
  printTable("What a lesson fetches, with every island awake", rows);
}

async function printWorker(browser: Browser, address: string): Promise<void> {
  async function weightOf(source: string, use: WorkerUse): Promise<number> {
    const page = await browser.newPage({ baseURL: address });
    return weighWorker(page, source, use).finally(() => page.close());
  }
  const rows = [["The program uses", "To run", "Target", "To trace", "Target"]];
  for (const { name, source, target } of workerCases) {
    const [run, trace] = [await weightOf(source, "run"), await weightOf(source, "trace")];
    rows.push([name, ...against(target, run), ...against(target, trace)]);
  }
  printTable("What the worker fetches, gzipped", rows);
}

export function printWeight(): Promise<void> {
  return withServedSite(async (browser, address) => {
    await printLessons(browser, address);
    await printWorker(browser, address);
  });
}
