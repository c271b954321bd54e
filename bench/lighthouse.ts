import lighthouse, { type Result } from "lighthouse";
import { launch } from "puppeteer-core";
import { findOrInstallBrowser } from "../scripts/browser.ts";
import { heaviestLesson } from "./lesson-weights.ts";
import { withServedSite } from "./served-site.ts";
import { printTable, verdict } from "./tables.ts";

const TARGETS = { performance: 95, accessibility: 100 };
const RUNS = 5;
const TIMINGS = {
  "First paint": "first-contentful-paint",
  "Largest paint": "largest-contentful-paint",
  Blocking: "total-blocking-time",
  Shift: "cumulative-layout-shift",
};

/** With Lighthouse's own settings: a mid-range phone on slow 4G, and an empty cache. */
async function audit(url: string): Promise<Result> {
  // The sandbox will not start as root or in most containers, and the only site opened is our own.
  const browser = await launch({ executablePath: findOrInstallBrowser(), args: ["--no-sandbox"] });
  try {
    const flags = { onlyCategories: Object.keys(TARGETS) };
    const report = (await lighthouse(url, flags, undefined, await browser.newPage()))?.lhr;
    if (!report || report.runtimeError)
      throw new Error(`Lighthouse failed on ${url}: ${report?.runtimeError?.message}`);
    return report;
  } finally {
    await browser.close();
  }
}

function scoreOf({ categories }: Result, category: string): number {
  return Math.round((categories[category].score ?? 0) * 100);
}

/** From the slowest to the quickest. */
async function repeatedAudits(url: string): Promise<Result[]> {
  const reports: Result[] = [];
  while (reports.length < RUNS) reports.push(await audit(url));
  return reports.sort((a, b) => scoreOf(a, "performance") - scoreOf(b, "performance"));
}

function cellsOf(report: Result): string[] {
  const scores = Object.entries(TARGETS).flatMap(([category, target]) => {
    const score = scoreOf(report, category);
    return [String(score), verdict(String(target), score >= target)];
  });
  return [...scores, ...Object.values(TIMINGS).map((id) => report.audits[id].displayValue ?? "")];
}

function complaintsIn({ audits }: Result): string[] {
  return Object.values(audits)
    .filter(({ score, scoreDisplayMode }) => scoreDisplayMode !== "numeric" && score !== null && score < 1)
    .map(({ title, displayValue }) => (displayValue ? `${title} (${displayValue})` : title));
}

export function printLighthouse(): Promise<void> {
  return withServedSite(async (browser, address) => {
    const { route: lesson } = await heaviestLesson(browser, address, "bytes");
    const rows = [["Page", "Performance", "Target", "Accessibility", "Target", ...Object.keys(TIMINGS), "All runs"]];
    const complaints: string[] = [];
    for (const route of ["", lesson, "playground/"]) {
      const reports = await repeatedAudits(address + route);
      const report = reports[RUNS >> 1];
      const scores = reports.map((each) => scoreOf(each, "performance"));
      rows.push([`\`/${route}\``, ...cellsOf(report), `${scores[0]} to ${scores[RUNS - 1]}`]);
      complaints.push(...complaintsIn(report).map((complaint) => `- \`/${route}\`: ${complaint}`));
    }
    printTable(`Lighthouse, on mobile settings: the median of ${RUNS} runs`, rows);
    if (complaints.length > 0) console.log(`\nAudits that did not pass:\n\n${complaints.join("\n")}`);
  });
}
