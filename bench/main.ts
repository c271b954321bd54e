import { cpus } from "node:os";
import { printExplaining } from "./explaining.ts";
import { printLatency } from "./latency.ts";
import { printLighthouse } from "./lighthouse.ts";
import { printScaling } from "./scaling.ts";
import { printMoreSpeed, printSpeed } from "./speed.ts";
import { printWeight } from "./weight.ts";

const PARTS: Record<string, () => Promise<void>> = {
  speed: printSpeed,
  "more-speed": printMoreSpeed,
  explaining: printExplaining,
  scaling: printScaling,
  latency: printLatency,
  weight: printWeight,
  lighthouse: printLighthouse,
};

const names = Object.keys(PARTS);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : names;
const unknown = chosen.find((name) => !names.includes(name));
if (unknown === undefined) {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
  for (const name of chosen) await PARTS[name]();
} else {
  console.error(`The benchmark has no part "${unknown}". Its parts are ${names.join(", ")}.`);
  process.exitCode = 64;
}
