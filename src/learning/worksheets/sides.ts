/** The questions on one side of the paper: from the index `start`, up to but not including `end`. */
export interface Side {
  readonly start: number;
  readonly end: number;
}

/**
 * Fills sides that each have `room` for questions of these heights. An empty side makes their number even, so that what
 * follows starts on a new sheet. Browsers treat `break-before: right` as any other break, so CSS cannot do this.
 */
export function sidesOf(heights: readonly number[], room: number): Side[] {
  const starts: number[] = [];
  let left = 0;
  heights.forEach((height, at) => {
    if (at === 0 || height > left) {
      starts.push(at);
      left = room;
    }
    left -= height;
  });
  if (starts.length % 2 === 1) starts.push(heights.length);
  return starts.map((start, at) => ({ start, end: starts.at(at + 1) ?? heights.length }));
}
