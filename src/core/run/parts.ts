import type { skippingAhead } from "./hot-loops/skip-ahead.ts";
import type { LibraryPackage } from "./library.ts";
import type { Optimiser } from "./optimiser/plan.ts";

/** What is fetched before a run, for only the programs that need it. */
export interface RunParts {
  readonly packages: ReadonlyMap<string, LibraryPackage>;
  readonly optimiser: Optimiser;
  /** Absent for a program without loops. */
  readonly skippingAhead?: typeof skippingAhead;
}
