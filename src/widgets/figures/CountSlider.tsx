import type { JSX } from "preact";
import "./CountSlider.css";

interface CountSliderProps {
  readonly count: number;
  readonly onChange: (count: number) => void;
}

const [LEAST, MOST] = [1, 71];

/** The buttons are for fingers, which cannot stop a slider on an exact count. */
export function CountSlider({ count, onChange }: CountSliderProps): JSX.Element {
  return (
    <>
      <label class="count-slider">
        <span>
          Shift count <code aria-hidden="true">{count}</code>
        </span>
        <input
          type="range"
          min={LEAST}
          max={MOST}
          value={count}
          onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        />
      </label>
      <button type="button" class="button" aria-label="One less" onClick={() => onChange(Math.max(count - 1, LEAST))}>
        −
      </button>
      <button type="button" class="button" aria-label="One more" onClick={() => onChange(Math.min(count + 1, MOST))}>
        +
      </button>
    </>
  );
}
