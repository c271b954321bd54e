import { firstPassing } from "./order.ts";
import { insertionSort, type Sortable } from "./sortable.ts";

// Any stable sort gives the same order, until the comparison is inconsistent, as `<` is among NaNs. So this is
// Go's choice: insertion sort in blocks, then the in-place SymMerge of Pok-Son Kim and Arne Kutzner.

const BLOCK = 20;

export function sortStable(data: Sortable): void {
  const { length } = data;
  for (let start = 0; start < length; start += BLOCK) insertionSort(data, start, Math.min(start + BLOCK, length));
  for (let width = BLOCK; width < length; width *= 2) {
    for (let start = 0; start + width < length; start += 2 * width) {
      merge(data, start, start + width, Math.min(start + 2 * width, length));
    }
  }
}

/** Merges the sorted stretches on either side of `seam`. */
function merge(data: Sortable, start: number, seam: number, end: number): void {
  const { less } = data;
  if (start >= seam || seam >= end) return;
  if (seam - start === 1) {
    const place = firstPassing(seam, end, (at) => !less(at, start));
    exchange(data, start, seam, place);
  } else if (end - seam === 1) {
    const place = firstPassing(start, seam, (at) => less(seam, at));
    exchange(data, place, seam, end);
  } else {
    const centre = (start + end) >>> 1;
    const mirror = centre + seam;
    const from = firstPassing(seam > centre ? mirror - end : start, Math.min(seam, centre), (at) =>
      less(mirror - 1 - at, at),
    );
    exchange(data, from, seam, mirror - from);
    merge(data, start, from, centre);
    merge(data, centre, mirror - from, end);
  }
}

/** Makes the stretches on either side of `seam` change places, by swapping equal blocks. */
function exchange({ swap }: Sortable, start: number, seam: number, end: number): void {
  while (start < seam && seam < end) {
    const size = Math.min(seam - start, end - seam);
    for (let step = 0; step < size; step++) swap(start + step, end - size + step);
    if (seam - start > size) start += size;
    else end -= size;
  }
}
