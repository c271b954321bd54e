import { insertionSort, reverse, sink, type Sortable } from "./sortable.ts";

// Pattern-defeating quicksort (Orson Peters, https://arxiv.org/abs/2106.05123). Where equal elements and NaNs
// end up depends on every threshold and on the order of the comparisons, so both are Go's.

const SHORT_RUN = 12;
const LONG_RUN = 50;
const MOST_REPAIRS = 5;

/** A stretch that is still to be sorted. */
interface Run {
  readonly start: number;
  readonly end: number;
  /** How many more lopsided splits are tolerated before falling back on heapsort. */
  readonly patience: number;
  /** How the split that left this run went. */
  readonly history: "orderly" | "mixed" | "lopsided";
}

export function sortUnstable(data: Sortable): void {
  const pending: Run[] = [{ start: 0, end: data.length, patience: bitLength(data.length), history: "orderly" }];
  for (let run = pending.pop(); run; run = pending.pop()) {
    if (run.end - run.start <= SHORT_RUN) insertionSort(data, run.start, run.end);
    else if (run.patience === 0) heapsort(data, run);
    else pending.push(...divide(data, run));
  }
}

function bitLength(count: number): number {
  return 32 - Math.clz32(count);
}

/** Returns what is left to sort; the last of it goes first. */
function divide(data: Sortable, run: Run): Run[] {
  const { start, end, history } = run;
  const patience = history === "lopsided" ? run.patience - 1 : run.patience;
  if (history === "lopsided") scatter(data, run);

  const sampled = sample(data, run);
  if (sampled.trend === "falling") reverse(data, start, end);
  const pivot = sampled.trend === "falling" ? start + end - 1 - sampled.pivot : sampled.pivot;
  if (history === "orderly" && sampled.trend !== "none" && repair(data, run)) return [];

  // What precedes the run is no greater than anything in it, so a pivot equal to that is the run's least value.
  const pivotIsLeast = start > 0 && !data.less(start - 1, pivot);
  data.swap(start, pivot);
  if (pivotIsLeast) {
    const { boundary } = partition(data, run, (at) => !data.less(start, at));
    return [{ start: boundary, end, patience, history }];
  }

  const { boundary, moved } = partition(data, run, (at) => data.less(at, start));
  const middle = boundary - 1;
  data.swap(middle, start);
  const below = { start, end: middle };
  const above = { start: boundary, end };
  const [smaller, larger] = middle - start < end - middle ? [below, above] : [above, below];
  const isLopsided = Math.min(middle - start, end - middle) < (end - start) >> 3;
  return [
    { ...larger, patience, history: isLopsided ? "lopsided" : moved ? "mixed" : "orderly" },
    { ...smaller, patience, history: "orderly" },
  ];
}

/** Gathers the elements that belong low behind the pivot, which is first; `boundary` is where the others begin. */
function partition(
  data: Sortable,
  { start, end }: Run,
  belongsLow: (at: number) => boolean,
): { boundary: number; moved: boolean } {
  let low = start + 1;
  let high = end - 1;
  for (let moved = false; ; moved = true) {
    while (low <= high && belongsLow(low)) low++;
    while (low <= high && !belongsLow(high)) high--;
    if (low > high) return { boundary: low, moved };
    data.swap(low++, high--);
  }
}

/** The median of the quartiles, or in a long run of their neighbourhoods, and the trend that they show. */
function sample({ less }: Sortable, { start, end }: Run): { pivot: number; trend: "rising" | "falling" | "none" } {
  let inversions = 0;
  const median = (trio: number[]): number => {
    for (const at of [0, 1, 0]) {
      if (!less(trio[at + 1], trio[at])) continue;
      [trio[at], trio[at + 1]] = [trio[at + 1], trio[at]];
      inversions++;
    }
    return trio[1];
  };
  const quartiles = [1, 2, 3].map((quarter) => start + ((end - start) >> 2) * quarter);
  const pivot = median(end - start < LONG_RUN ? quartiles : quartiles.map((at) => median([at - 1, at, at + 1])));
  return { pivot, trend: inversions === 0 ? "rising" : inversions === 4 * 3 ? "falling" : "none" };
}

/** Tries to finish a nearly sorted run by moving a few strays. Returns whether that was enough. */
function repair(data: Sortable, { start, end }: Run): boolean {
  const { less, swap } = data;
  let stray = start + 1;
  for (let repairs = 0; repairs < MOST_REPAIRS; repairs++) {
    while (stray < end && !less(stray, stray - 1)) stray++;
    if (stray === end || end - start < LONG_RUN) return stray === end;
    swap(stray, stray - 1);
    if (stray - start > 1) sink(data, stray - 1, 0);
    for (let at = stray + 1; at < end && less(at, at - 1); at++) swap(at, at - 1);
  }
  return false;
}

/** Swaps the three middle elements with others picked by a 64-bit xorshift, seeded with the length. */
function scatter({ swap }: Sortable, { start, end }: Run): void {
  const length = end - start;
  const middle = start + (length >> 2) * 2;
  let state = BigInt(length);
  for (const at of [middle - 1, middle, middle + 1]) {
    state ^= BigInt.asUintN(64, state << 13n);
    state ^= state >> 7n;
    state ^= BigInt.asUintN(64, state << 17n);
    swap(at, start + (Number(BigInt.asUintN(bitLength(length), state)) % length));
  }
}

function heapsort({ less, swap }: Sortable, { start, end }: Run): void {
  const settle = (top: number, heapEnd: number): void => {
    for (
      let parent = top, child = 2 * top - start + 1;
      child < heapEnd;
      parent = child, child = 2 * child - start + 1
    ) {
      if (child + 1 < heapEnd && less(child, child + 1)) child++;
      if (!less(parent, child)) return;
      swap(parent, child);
    }
  };
  for (let top = (start + end - 1) >> 1; top >= start; top--) settle(top, end);
  for (let last = end - 1; last >= start; last--) {
    swap(start, last);
    settle(start, last);
  }
}
