import type { Kind } from "../exercises/exercise.ts";
import type { ExerciseRecord } from "../progress/records.ts";

export interface Candidate {
  readonly id: string;
  readonly kind: Kind;
  readonly slug: string;
}

/** What has been asked in this sitting. Each list holds ids, the latest last. */
export interface Schedule {
  readonly recent: readonly string[];
  /** Since every exercise last had its turn. */
  readonly asked: readonly string[];
  /** These wait for their turn even if they were missed. */
  readonly skipped: readonly string[];
  /** The latest was asked because it had been missed. */
  readonly isReturn: boolean;
}

export const NEW_SCHEDULE: Schedule = { recent: [], asked: [], skipped: [], isReturn: false };

/** How many others come between a miss and its return. */
const GAP = 3;

function preferring<Item>(items: readonly Item[], isBetter: (item: Item) => boolean): readonly Item[] {
  return items.some(isBetter) ? items.filter(isBetter) : items;
}

/**
 * The latest miss that has waited long enough, though never two in a row. Otherwise any exercise that has not had its
 * turn, from another lesson and of another kind if there is one. The pool must not be empty.
 */
export function nextTurn<Exercise extends Candidate>(
  pool: readonly Exercise[],
  schedule: Schedule,
  recordOf: (id: string) => Pick<ExerciseRecord, "isMissed" | "triedAt">,
  random: () => number,
): { exercise: Exercise; schedule: Schedule } {
  const { recent, skipped } = schedule;
  const resting = recent.slice(Math.max(recent.length - (pool.length - 1), 0));
  const rested = pool.filter(({ id }) => !resting.includes(id));
  const missed = rested
    .filter(({ id }) => !schedule.isReturn && recordOf(id).isMissed && !skipped.includes(id))
    .sort((one, other) => recordOf(other.id).triedAt - recordOf(one.id).triedAt)
    .at(0);

  const asked = pool.every(({ id }) => schedule.asked.includes(id)) ? [] : schedule.asked;
  const last = pool.find(({ id }) => id === recent.at(-1));
  const waiting = preferring(rested, ({ id }) => !asked.includes(id));
  const elsewhere = preferring(waiting, ({ slug }) => slug !== last?.slug);
  const unlike = preferring(elsewhere, ({ kind }) => kind !== last?.kind);
  const exercise = missed ?? unlike[Math.floor(random() * unlike.length)];
  return {
    exercise,
    schedule: {
      recent: [...recent, exercise.id].slice(-GAP),
      asked: [...new Set([...asked, exercise.id])],
      skipped: skipped.filter((id) => id !== exercise.id),
      isReturn: missed !== undefined,
    },
  };
}
