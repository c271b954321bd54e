import type { JSX } from "preact";
import { floatText, landing, type RoundingMode } from "../../../core/index.ts";
import "./ModeArrows.css";

interface ModeArrowsProps {
  readonly x: number;
  readonly modes: readonly RoundingMode[];
  /** Consecutive whole numbers, with x among or between them. */
  readonly ticks: readonly number[];
  /** Makes x draggable. It gets the new value as text. */
  readonly onDrag?: (text: string) => void;
}

/** A number line for each mode, with an arrow from x to where the mode sends it. */
export function ModeArrows({ x, modes, ticks, onDrag }: ModeArrowsProps): JSX.Element {
  const [first, last] = [ticks[0], ticks[ticks.length - 1]];
  const along = (value: number): string => `${(100 * (value - first)) / (last - first)}%`;
  // Long labels would run into each other on a phone.
  const isCrowded = ticks.join("").length > 30;
  const labelled = ticks.filter((_, index) => !isCrowded || index % 2 === 1);
  return (
    <div class="mode-arrows" style={{ "--x": along(x) }}>
      <div class="mode-row" aria-hidden="true">
        <div class="mode-track mode-scale">
          {labelled.map((tick) => (
            <span style={{ left: along(tick) }}>{tick}</span>
          ))}
          <b class="mode-handle">x</b>
        </div>
      </div>
      {modes.map((mode) => {
        const { value, text } = landing(mode, x);
        return (
          <div class="mode-row" data-mode={mode}>
            <code>{mode}</code>
            <div class="mode-track" aria-hidden="true">
              {ticks.map((tick) => (
                <i style={{ left: along(tick) }} />
              ))}
              {value !== x && (
                <span
                  class="mode-arrow"
                  data-direction={value > x ? "up" : "down"}
                  style={{ left: along(Math.min(x, value)), width: along(first + Math.abs(value - x)) }}
                />
              )}
              <span class="mode-landing" style={{ left: along(value) }} />
            </div>
            <samp>{text}</samp>
          </div>
        );
      })}
      {onDrag && (
        <input
          type="range"
          class="needs-script"
          aria-label="Drag x"
          aria-valuetext={floatText(x)}
          min={first}
          max={last}
          step="0.1"
          value={x}
          onInput={(event) => onDrag(event.currentTarget.value)}
        />
      )}
    </div>
  );
}
