import { existsSync, readFileSync } from "node:fs";

// Adds up the JUnit reports named on the command line. A report that is missing counts as one failure.

let [passed, failed] = [0, 0];
for (const report of process.argv.slice(2)) {
  const cases = existsSync(report) ? readFileSync(report, "utf8").split("<testcase ").slice(1) : [];
  if (cases.length === 0) {
    console.log(`${report} holds no test`);
    failed++;
  }
  failed += cases.filter((text) => /<(failure|error)\b/.test(text)).length;
  passed += cases.filter((text) => !/<(failure|error|skipped)\b/.test(text)).length;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
