const MOST_MARKS = 256;

/** Which stretches of a run hold a lossy step. The stretches double in length as the run grows. */
export class LossMarks {
  marks: boolean[] = [];
  stepsPerMark: number = 1;

  /** Steps must come in order. */
  add(index: number, isLossy: boolean): void {
    if (index === this.stepsPerMark * MOST_MARKS) {
      const { marks } = this;
      this.marks = Array.from({ length: MOST_MARKS / 2 }, (_, at) => marks[2 * at] || marks[2 * at + 1]);
      this.stepsPerMark *= 2;
    }
    if (index === this.marks.length * this.stepsPerMark) this.marks.push(isLossy);
    else if (isLossy) this.marks[this.marks.length - 1] = true;
  }
}
