import type { JSX } from "preact";
import { GoCode } from "./GoCode.tsx";

interface Props {
  readonly starter: string;
  readonly current: string;
  readonly earlier: readonly string[];
  readonly onChoose: (code: string) => void;
}

/** The starter, and code from practice, another tab or an import, to put in the editor. */
export function Versions({ starter, current, earlier, onChoose }: Props): JSX.Element | null {
  const versions = [...new Set([...earlier.toReversed(), starter])].filter((code) => code !== current);
  if (versions.length === 0) return null;
  return (
    <details class="exercise-versions">
      <summary>{versions.some((code) => code !== starter) ? "Other versions of your code" : "Start again"}</summary>
      {versions.map((code) => (
        <div key={code}>
          <GoCode source={code} />
          <button type="button" class="link-button" onClick={() => onChoose(code)}>
            {code === starter ? "Go back to the starter" : "Use this version"}
          </button>
        </div>
      ))}
    </details>
  );
}
