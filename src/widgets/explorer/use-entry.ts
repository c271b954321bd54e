import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  type Entry,
  type FormatName,
  readEntry,
  type Reading,
  type Remark,
  type Subject,
  subjectOf,
} from "../../core/index.ts";
import { createEngine } from "../../engine/client.ts";

/** A pause in typing this long sends an expression to the worker. */
const PAUSE_MILLISECONDS = 250;

interface Evaluation {
  readonly source: string;
  readonly reading: Reading;
}

export interface EntryOutcome {
  readonly status: "read" | "refused" | "evaluating";
  readonly remark: Remark | undefined;
  /** Of the latest entry that could be read. */
  readonly subject: Subject;
}

/** Reads an entry, by way of the worker if it is Go. `onComputed` is told the type of each value that Go computes. */
export function useEntry(entry: Entry, first: Subject, onComputed: (format: FormatName) => void): EntryOutcome {
  const engine = useMemo(() => createEngine(), []);
  const [evaluation, setEvaluation] = useState<Evaluation>();
  const latest = useRef(first);
  const plain = useMemo(() => readEntry(entry), [entry.text, entry.format]);
  const source = plain.kind === "expression" ? plain.source : undefined;

  useEffect(() => {
    if (source === undefined) return undefined;
    let isWanted = true;
    async function evaluate(source: string): Promise<void> {
      const ending = await engine.submit({ kind: "expression", source });
      if (!isWanted) return;
      if (ending.kind === "failed") {
        setEvaluation({ source, reading: { kind: "refused", remark: { message: ending.message, choices: [] } } });
      } else if (ending.kind === "evaluated") {
        const { reading } = ending;
        setEvaluation({ source, reading });
        if (reading.kind === "value" && reading.computed) onComputed(reading.computed.format);
      }
    }
    const timer = setTimeout(() => void evaluate(source), PAUSE_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [source]);

  const reading = plain.kind !== "expression" ? plain : evaluation?.source === source ? evaluation?.reading : undefined;
  const outcome = useMemo(() => reading && subjectOf(entry, reading), [reading, entry.format]);
  if (outcome?.kind === "refused") return { status: "refused", remark: outcome.remark, subject: latest.current };
  latest.current = outcome ?? latest.current;
  return { status: outcome ? "read" : "evaluating", remark: reading?.remark, subject: latest.current };
}
