import { floor, type Fraction } from "../number/fraction.ts";
import { rowOf } from "./cells.ts";
import type { BitRun, ColumnRow, Picture, Tone } from "./view.ts";
import { counted, paragraph } from "./wording.ts";

// A "place" is a power of two: place 0 is the units, and place -1 the halves.

export interface PlacedRow extends Omit<ColumnRow, "runs"> {
  /** A negative one is shown in two's complement. */
  readonly number: Fraction;
  readonly high: number;
  readonly low: number;
  readonly toneAt: (place: number) => Tone;
  /** There are more digits after `low`. */
  readonly continues?: boolean;
}

export interface Arrangement {
  readonly heading: string;
  readonly caption?: string;
  readonly rows: readonly PlacedRow[];
  /** Drawn to the right of this place. */
  readonly cut?: { readonly place: number; readonly label: string; readonly keepsRight?: boolean };
  readonly showsPoint?: boolean;
  readonly inBytes?: boolean;
}

/** One place, or a stretch that is left out. */
interface Column {
  readonly high: number;
  readonly low: number;
}

const MOST_COLUMNS = 76;

export function bitAt({ numerator, denominator }: Fraction, place: number): "0" | "1" {
  const scaled =
    place >= 0
      ? { numerator, denominator: denominator << BigInt(place) }
      : { numerator: numerator << BigInt(-place), denominator };
  return floor(scaled) & 1n ? "1" : "0";
}

/** Lines rows up by place. When they are too wide, it keeps the places near their ends, the cut and the point. */
export function lineUp({ heading, caption, rows, cut, showsPoint = false, inBytes = false }: Arrangement): Picture {
  const landmarks = rows.flatMap((row) => [row.high, row.continues ? row.low - 1 : row.low]);
  const [high, low] = [Math.max(...landmarks), Math.min(...landmarks)];
  const hasPoint = showsPoint && high >= 0 && low < 0;
  if (cut) landmarks.push(cut.place);
  if (hasPoint) landmarks.push(0);

  let reach = MOST_COLUMNS;
  let columns = columnsNear(landmarks, reach, high, low);
  while (columns.length > MOST_COLUMNS && reach > 2) columns = columnsNear(landmarks, (reach -= 2), high, low);

  const columnAfter = (place: number): number => columns.filter((column) => column.low >= place).length;
  const omitted = columns.reduce(
    (sum, column) => sum + (column.high > column.low ? column.high - column.low + 1 : 0),
    0,
  );
  const fullCaption = paragraph(caption, omitted > 0 && `The dots stand for ${counted(omitted, "column")} left out.`);
  const isInBytes = inBytes && omitted === 0;
  return {
    kind: "columns",
    heading,
    rows: rows.map((row) =>
      rowOf(
        row.label,
        columns.map((column) => drawCell(row, column)),
        row,
      ),
    ),
    ...(fullCaption && { caption: fullCaption }),
    ...(cut &&
      cut.place >= low && {
        cut: { column: columnAfter(cut.place), label: cut.label, keepsRight: cut.keepsRight ?? false },
      }),
    ...(hasPoint && { point: columnAfter(0) }),
    ...(isInBytes && { inBytes: true, firstGroup: (high + 1) % 8 }),
  };
}

function columnsNear(landmarks: readonly number[], reach: number, high: number, low: number): Column[] {
  const columns: Column[] = [];
  let next = high;
  for (const landmark of landmarks.toSorted((a, b) => b - a)) {
    const resume = landmark + reach;
    if (next - resume > 2) {
      columns.push({ high: next, low: resume + 1 });
      next = resume;
    }
    for (; next >= Math.max(landmark - reach, low); next--) columns.push({ high: next, low: next });
  }
  return columns;
}

function drawCell(row: PlacedRow, { high, low }: Column): BitRun {
  const blank: BitRun = { text: " ", tone: "blank" };
  if (row.continues && high === row.low - 1) return { text: "…", tone: row.toneAt(high) };
  if (low > row.high || high < row.low) return blank;
  const tone = row.toneAt(high);
  const text = high > low ? "…" : bitAt(row.number, high);
  return tone === "carry" && text !== "1" ? blank : { text, tone };
}
