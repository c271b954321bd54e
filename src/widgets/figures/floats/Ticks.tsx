import type { ComponentChildren, JSX } from "preact";
import "./Ticks.css";

interface TicksProps {
  /** From 0 at the left to 100 at the right. None means that the floats are too close to draw. */
  readonly places: readonly number[];
  readonly children?: ComponentChildren;
}

/** A stretch of the number line, with a tick for every float on it. */
export function Ticks({ places, children }: TicksProps): JSX.Element {
  return (
    <div class={places.length > 0 ? "ticks" : "ticks dense"}>
      <svg viewBox="0 0 100 2" preserveAspectRatio="none" aria-hidden="true">
        <path d={`M0 1H100${places.map((place) => `M${place.toFixed(2)} 0v2`).join("")}`} />
      </svg>
      {children}
    </div>
  );
}
