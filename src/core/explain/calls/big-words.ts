import { abs, bitLength } from "../../number/fraction.ts";
import { padded, rowOf } from "../cells.ts";
import type { BitRun, ColumnRow, Picture } from "../view.ts";
import { counted, paragraph } from "../wording.ts";

export interface WordRow {
  readonly label: string;
  readonly value: bigint;
  readonly ruled?: boolean;
  /** Words from this one up are lost. */
  readonly lostFrom?: number;
}

/** What passes into each word from the one below it. */
export interface Carries {
  readonly label: string;
  readonly into: (word: number) => boolean;
}

const MOST_COLUMNS = 64;
const LEFT_OUT = -1;

export function wordCount(value: bigint, wordBits: number): number {
  return Math.ceil(bitLength(value) / wordBits);
}

/** Sizes in hexadecimal, a machine word to a group. Of many words it shows the top and the bottom. */
export function wordsPicture(heading: string, rows: readonly WordRow[], wordBits: number, carries?: Carries): Picture {
  const group = wordBits / 4;
  const room = MOST_COLUMNS / group;
  const count = Math.max(1, ...rows.map(({ value }) => wordCount(value, wordBits)));
  const words = Array.from({ length: Math.min(count, room) }, (_, at) => {
    if (count <= room || at < room / 2 - 1) return count - 1 - at;
    return at === room / 2 - 1 ? LEFT_OUT : room - 1 - at;
  });
  const notes = (label: string, textOf: (word: number) => string): ColumnRow =>
    rowOf(
      label,
      words.flatMap((word) => padded(word === LEFT_OUT ? "" : textOf(word), group, "carry")),
    );

  function draw({ label, value, ruled, lostFrom = Infinity }: WordRow): ColumnRow {
    const top = Math.max(wordCount(value, wordBits), 1) - 1;
    const cells = words.flatMap((word): BitRun[] => {
      if (word === LEFT_OUT) return padded(top >= room / 2 ? "…" : "", group, "quiet");
      if (word > top) return padded("", group, "blank");
      const digits = BigInt.asUintN(wordBits, abs(value) >> BigInt(word * wordBits))
        .toString(16)
        .toUpperCase();
      const tone = word >= lostFrom ? "lost" : "kept";
      return [
        { text: "0".repeat(group - digits.length), tone: word === top ? "quiet" : tone },
        { text: digits, tone },
      ];
    });
    return rowOf(
      label,
      cells.filter(({ text }) => text),
      { ruled },
    );
  }

  const hasCarry = carries && words.some((word) => word > 0 && carries.into(word));
  return {
    kind: "columns",
    heading,
    caption: paragraph(
      `Each group is one ${wordBits}-bit word, in hexadecimal.`,
      rows.some(({ value }) => value < 0n) && "The sign is kept apart from the words.",
      count > room && `The dots stand for ${counted(count - room + 1, "word")} left out.`,
    ),
    rows: [
      notes("word", String),
      ...(hasCarry ? [notes(carries.label, (word) => (word > 0 && carries.into(word) ? "1" : ""))] : []),
      ...rows.map(draw),
    ],
    group,
    inBytes: true,
  };
}
