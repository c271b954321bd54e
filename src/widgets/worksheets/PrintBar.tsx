import type { JSX } from "preact";
import { PARTS, type Parts, type Settings } from "../../learning/worksheets/print-run.ts";
import { counted } from "../counted.ts";

interface Props {
  readonly settings: Settings;
  readonly onChange: (change: Partial<Settings>) => void;
  readonly questions: number;
  readonly made: number;
  readonly wanted: number;
  readonly hasFailed: boolean;
}

const PART_NAMES: Readonly<Record<Parts, string>> = { both: "Sheets and keys", sheets: "Sheets", keys: "Keys" };

export function PrintBar({ settings, onChange, questions, made, wanted, hasFailed }: Props): JSX.Element {
  const { parts, isTwoSided = false } = settings;
  const isReady = made === wanted;
  const isMaking = questions > 0 && !isReady && !hasFailed;
  return (
    <div class="print-bar class-row">
      <div class="class-row" role="radiogroup" aria-label="What to print">
        {PARTS.map((each) => (
          <label>
            <input
              type="radio"
              name="parts"
              value={each}
              checked={each === parts}
              onChange={() => onChange({ parts: each })}
            />
            {PART_NAMES[each]}
          </label>
        ))}
      </div>
      <label class="needs-script">
        <input type="checkbox" checked={isTwoSided} onChange={() => onChange({ isTwoSided: !isTwoSided })} />
        Two-sided
      </label>
      <div class="print-bar-state class-quiet">
        {isMaking && <progress max={wanted} value={made} aria-label="Versions made" />}
        <span role="status">
          {isMaking && `Making ${counted(wanted, "version")}…`}
          {isReady && `${counted(wanted, "version")} of ${counted(questions, "question")}`}
        </span>
      </div>
      <button type="button" class="button primary needs-script" disabled={!isReady} onClick={() => print()}>
        Print
      </button>
    </div>
  );
}
