import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Assignment } from "../../../learning/classroom/assignment.ts";
import { answerSlots } from "../../../learning/classroom/saved-answers.ts";
import type { Lms, Saving } from "../../../learning/classroom/scorm/lms.ts";
import type { Attempt } from "../../../learning/classroom/scorm/suspend-data.ts";
import { browserShelf } from "../../progress/browser-shelf.ts";

interface Attempting extends Attempt, Saving {
  readonly answer: (index: number, text: string) => void;
  readonly submit: (results: readonly boolean[]) => void;
  readonly save: () => void;
}

/** Many systems hold up the page while they save, so it waits for a pause in typing. */
const PAUSE_MILLISECONDS = 1500;

/** Keeps the answers in the LMS, and those that it has no room for in this browser. */
export function useAttempt(assignment: Assignment, lms: Lms | undefined): Attempting {
  const overflow = useMemo(() => answerSlots(assignment, lms?.student ?? ""), []);
  const [attempt, setAttempt] = useState<Attempt>(() => {
    const { texts = [], leftOut = [], results } = lms?.resumed ?? {};
    const kept = overflow.map((slot, index) =>
      leftOut.includes(index) ? browserShelf.read(slot)?.text : texts[index],
    );
    return { texts: kept.map((text) => text ?? null), results };
  });
  const [saving, setSaving] = useState<Saving>({ isSaved: true, leftOut: lms?.resumed?.leftOut ?? [] });
  const unsaved = useRef<Attempt>();
  const timer = useRef<ReturnType<typeof setTimeout>>();

  function save(): void {
    clearTimeout(timer.current);
    const latest = unsaved.current;
    if (!lms || !latest) return;
    const outcome = lms.save(latest);
    for (const index of outcome.leftOut) {
      const { edition } = assignment.items[index];
      browserShelf.write(overflow[index], { text: latest.texts[index] ?? "", edition, savedAt: Date.now() });
    }
    if (outcome.isSaved) unsaved.current = undefined;
    setSaving(outcome);
  }

  function change(changed: Attempt): void {
    unsaved.current = changed;
    setAttempt(changed);
    clearTimeout(timer.current);
    timer.current = setTimeout(save, PAUSE_MILLISECONDS);
  }

  useLayoutEffect(() => {
    // The LMS's own Exit button is outside the frame, and may end the session before this page hears of it.
    for (const event of ["blur", "visibilitychange"]) addEventListener(event, save);
    addEventListener("pagehide", () => {
      save();
      lms?.finish();
    });
  }, []);

  return {
    ...attempt,
    ...saving,
    save,
    answer: (index, text) => change({ texts: (unsaved.current ?? attempt).texts.with(index, text) }),
    submit: (results) => {
      change({ ...attempt, results });
      save();
    },
  };
}
