import { printSpeed } from "./speed.ts";
import { printWeight } from "./weight.ts";

await printSpeed();
await printWeight();
