import { withCommas } from "../with-commas.ts";

/** Steps are numbered from 0 in code, and from 1 on the page. */
export function stepName(index: number): string {
  return `step ${withCommas(index + 1)}`;
}
