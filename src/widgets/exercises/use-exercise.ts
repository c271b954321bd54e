import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Question } from "../../learning/exercises/question.ts";
import { type Attempt, freshAttempt, resumeAttempt } from "../../learning/progress/attempt.ts";
import {
  type ExerciseRecord,
  readRecord,
  recordSlot,
  type Result,
  saveAttempt,
  saveResult,
  UNTOUCHED,
} from "../../learning/progress/records.ts";
import { createShelf, NO_STORAGE } from "../../learning/progress/shelf.ts";
import { browserShelf, FAULTS, watchShelf } from "../progress/browser-shelf.ts";

interface State {
  readonly question: Question;
  readonly attempt: Attempt;
  readonly record: ExerciseRecord;
  /** Counts the times that the reader has asked for another variant or version. */
  readonly arrivals: number;
  readonly isMaking?: boolean;
  readonly note?: string;
}

interface ExerciseState extends State {
  readonly notes: readonly string[];
  readonly setAttempt: (attempt: Attempt) => void;
  readonly addResult: (result: Result) => void;
  /** Puts another answer in place of the present one, which is kept. */
  readonly swapAnswer: (answer: string) => void;
  readonly another: () => void;
}

const EDITED = "This exercise has changed since you worked on it. Your answer is kept; check it again.";
const UNREADABLE = "Your saved work here is damaged, or from a newer version of the site. It is kept aside.";
const NOT_MADE = "The other variant did not load. Check your connection, then try again or reload the page.";

/** The variant on show and the work on it. It follows what is saved, by any tab, until the reader works on it here. */
export function useExercise(opening: Question, slug: string, saves: boolean): ExerciseState {
  const { id } = opening;
  const shelf = useMemo(() => (saves ? browserShelf : createShelf(NO_STORAGE)), [saves]);
  const [state, setState] = useState<State>(() => ({
    question: opening,
    attempt: freshAttempt(opening),
    record: UNTOUCHED,
    arrivals: 0,
  }));
  const update = (change: Partial<State>): void => setState((old) => ({ ...old, ...change }));
  /** `base` is the saved answer that the reader is editing, and so the only one that may be written over. */
  const own = useRef<{ isTouched?: boolean; base?: string; followed?: string; question: Question; seen: string[] }>({
    question: opening,
    seen: [],
  }).current;

  async function make(seed: number, unlike?: readonly string[]): Promise<Question | undefined> {
    try {
      const { makeVariant } = await import("./make-variant.ts");
      return await makeVariant(slug, id, seed, unlike);
    } catch {
      update({ note: NOT_MADE });
      return undefined;
    }
  }

  async function follow(): Promise<void> {
    const record = readRecord(shelf, id);
    const { attempt: saved } = record;
    const followed = JSON.stringify(saved);
    update({ record, ...(shelf.unreadable(recordSlot(id)) !== undefined && { note: UNREADABLE }) });
    if (own.isTouched || followed === own.followed) return;
    own.followed = followed;
    const seed = saved && opening.isGenerated ? saved.seed : opening.seed;
    const question = [opening, own.question].find((known) => known.seed === seed) ?? (await make(seed));
    if (!question || own.isTouched || followed !== own.followed) return;
    const attempt = resumeAttempt(question, saved);
    const isEdited = attempt !== saved && saved?.answer !== undefined;
    own.question = question;
    own.base = isEdited ? undefined : attempt.answer;
    update({ question, attempt, note: isEdited ? EDITED : undefined });
  }

  function save(attempt: Attempt, replaces: string | undefined): void {
    own.isTouched = true;
    own.base = attempt.answer;
    saveAttempt(shelf, id, attempt, replaces);
    update({ attempt, record: readRecord(shelf, id), note: undefined });
  }

  async function another(): Promise<void> {
    if (state.isMaking) return;
    own.seen.push(state.attempt.fingerprint);
    update({ isMaking: true });
    const question = await make(state.question.seed + 1, own.seen);
    update({ isMaking: false });
    if (!question) return;
    save(freshAttempt(question), question.kind === "code" ? undefined : own.base);
    update({ question, arrivals: state.arrivals + 1 });
  }

  useLayoutEffect(() => (saves ? watchShelf(() => void follow()) : undefined), []);

  const fault = saves && own.isTouched && shelf.fault();
  return {
    ...state,
    notes: [state.note ?? [], fault ? FAULTS[fault] : []].flat(),
    setAttempt: (attempt) => save(attempt, own.base),
    addResult(result) {
      saveResult(shelf, id, result);
      update({ record: readRecord(shelf, id) });
    },
    swapAnswer(answer) {
      save({ ...state.attempt, answer, isChecked: false }, undefined);
      update({ arrivals: state.arrivals + 1 });
    },
    another: () => void another(),
  };
}
