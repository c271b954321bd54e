import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Fix } from "../../core/index.ts";
import { OutputColumns } from "./OutputColumns.tsx";

interface Props {
  readonly fix: Fix;
  readonly onKeep: () => void;
  readonly onUndo: () => void;
}

export function FixTrial({ fix, onKeep, onUndo }: Props): JSX.Element {
  const card = useRef<HTMLDivElement>(null);
  // The button that was pressed goes away with its finding.
  useEffect(() => card.current?.focus(), [fix]);
  return (
    <div class="insight-card" ref={card} tabIndex={-1} role="group" aria-label="Fix on trial">
      <h3>Trying: {fix.label}</h3>
      <OutputColumns headings={["Before", "After"]} outputs={[fix.outputBefore, fix.outputAfter]} />
      <div class="insight-actions">
        <button type="button" class="button primary" onClick={onKeep}>
          Keep the fix
        </button>
        <button type="button" class="button" onClick={onUndo}>
          Undo
        </button>
        <span class="insight-aside">Not saved until you keep it.</span>
      </div>
    </div>
  );
}
