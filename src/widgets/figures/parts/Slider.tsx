import type { JSX } from "preact";
import "./Slider.css";

interface SliderProps {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  /** Whole, as are the ends and the value. For tenths, count tenths and give `text`. */
  readonly step?: number;
  readonly value: number;
  readonly onChange: (value: number) => void;
  /** How a value is shown and spoken. */
  readonly text?: (value: number) => string;
}

/** The buttons are for fingers, which cannot stop a slider on an exact value. */
export function Slider({ label, min, max, step = 1, value, onChange, text = String }: SliderProps): JSX.Element {
  // Room for the longest value keeps the track still under a drag.
  const room = Math.max(...[min, min + step, max - step, max].map((each) => text(each).length));
  return (
    <div class="slider">
      <label>
        <span>
          {label}{" "}
          <code aria-hidden="true" style={{ minWidth: `${room}ch` }}>
            {text(value)}
          </code>
        </span>
        <input
          type="range"
          min={min}
          max={max}
          step={step}
          value={value}
          aria-valuetext={text(value)}
          onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        />
      </label>
      <div role="group" aria-label={`Nudge ${label}`}>
        <button
          type="button"
          class="button"
          aria-label="One less"
          onClick={() => onChange(Math.max(value - step, min))}
        >
          −
        </button>
        <button
          type="button"
          class="button"
          aria-label="One more"
          onClick={() => onChange(Math.min(value + step, max))}
        >
          +
        </button>
      </div>
    </div>
  );
}
