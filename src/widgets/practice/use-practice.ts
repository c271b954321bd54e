import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Question } from "../../learning/exercises/question.ts";
import { type Candidate, nextTurn } from "../../learning/practice/schedule.ts";
import { NEW_SITTING, type Sitting, sittingSlot } from "../../learning/practice/sitting.ts";
import { type Attempt, freshAttempt, resumeAttempt } from "../../learning/progress/attempt.ts";
import { readRecord, type Result, saveBeside, saveResult } from "../../learning/progress/records.ts";
import { createShelf } from "../../learning/progress/shelf.ts";
import { makeVariant } from "../exercises/make-variant.ts";
import { browserShelf, RESET_EVENT } from "../progress/browser-shelf.ts";

interface State<Exercise> {
  readonly sitting: Sitting;
  readonly shown?: { readonly exercise: Exercise; readonly question: Question; readonly wasMissed: boolean };
  readonly isMaking?: boolean;
  readonly problem?: string;
  /** Counts the questions that the reader has asked for. */
  readonly arrivals: number;
}

interface Practice<Exercise> extends State<Exercise> {
  readonly setAttempt: (attempt: Attempt) => void;
  readonly addResult: (result: Result) => void;
  readonly next: () => void;
  readonly retry: () => void;
}

const SEEDS = 1_000_000;
/** Each tab has its own sitting, which lasts through a reload or a visit to the lesson. */
const tabShelf = createShelf(() => sessionStorage);

/** Serves questions from the pool, which is undefined until the reader's choice of chapters is known. */
export function usePractice<Exercise extends Candidate>(pool: readonly Exercise[] | undefined): Practice<Exercise> {
  const [state, setState] = useState<State<Exercise>>({ sitting: NEW_SITTING, arrivals: 0 });
  const update = (change: Partial<State<Exercise>>): void => setState((old) => ({ ...old, ...change }));
  const own = useRef({ requests: 0, seen: [] as string[] }).current;
  const readSitting = (): Sitting => tabShelf.read(sittingSlot) ?? NEW_SITTING;

  function keep(change: Partial<Sitting>): void {
    const sitting = { ...readSitting(), ...change };
    tabShelf.write(sittingSlot, sitting);
    update({ sitting });
  }

  /** Undefined if it could not be made, or a later request has taken its place. */
  async function make({ slug, id }: Exercise, seed: number, seen?: string[]): Promise<Question | undefined> {
    const request = ++own.requests;
    update({ isMaking: true, problem: undefined });
    const made = await makeVariant(slug, id, seed, seen).catch((error: unknown) => (error as Error).message);
    if (request !== own.requests) return undefined;
    update({ isMaking: false, problem: typeof made === "string" ? made : undefined });
    return typeof made === "string" ? undefined : made;
  }

  async function advance(isAskedFor: boolean): Promise<void> {
    if (!pool?.length) return;
    const { current, schedule: before, number } = readSitting();
    const skipped =
      isAskedFor && current && !current.attempt.firstTry ? [...before.skipped, current.id] : before.skipped;
    const recordOf = readRecord.bind(undefined, browserShelf);
    const { exercise, schedule } = nextTurn(pool, { ...before, skipped }, recordOf, Math.random);
    const question = await make(exercise, 1 + Math.floor(Math.random() * SEEDS), own.seen);
    if (!question) return;
    const attempt = freshAttempt(question);
    own.seen.push(attempt.fingerprint);
    keep({ schedule, number: number + 1, current: { id: exercise.id, attempt } });
    const shown = { exercise, question, wasMissed: recordOf(exercise.id).isMissed };
    setState((old) => ({ ...old, shown, arrivals: isAskedFor ? old.arrivals + 1 : 0 }));
  }

  /** Stays with the sitting's question if it is in the pool, and otherwise moves on. */
  async function settle(): Promise<void> {
    const { current, schedule } = readSitting();
    const exercise = pool?.find(({ id }) => id === current?.id);
    own.requests++;
    update({ isMaking: false, problem: undefined });
    if (!current || !exercise) return advance(false);
    if (state.shown?.exercise.id === exercise.id) return;
    const question = await make(exercise, current.attempt.seed);
    if (!question) return;
    keep({ current: { ...current, attempt: resumeAttempt(question, current.attempt) } });
    update({ shown: { exercise, question, wasMissed: schedule.isReturn } });
  }

  useLayoutEffect(() => {
    function startAgain(): void {
      keep({ ...NEW_SITTING, current: undefined });
      void advance(false);
    }
    void settle();
    addEventListener(RESET_EVENT, startAgain);
    return () => removeEventListener(RESET_EVENT, startAgain);
  }, [pool]);

  const { id = "", kind } = state.shown?.exercise ?? {};
  return {
    ...state,
    setAttempt(attempt) {
      const replaces = readSitting().current?.attempt.answer;
      if (kind === "code" && attempt.answer !== replaces) saveBeside(browserShelf, id, attempt.answer, replaces);
      keep({ current: { id, attempt } });
    },
    addResult(result) {
      const { tried, rightFirstTime } = readSitting();
      saveResult(browserShelf, id, result);
      keep(result.isFirstTry ? { tried: tried + 1, rightFirstTime: rightFirstTime + Number(result.isRight) } : {});
    },
    next: () => void (state.isMaking || advance(true)),
    retry: () => void (state.shown ? advance(true) : settle()),
  };
}
