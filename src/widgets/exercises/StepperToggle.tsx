import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Program } from "../../engine/messages.ts";
import { colourGo } from "./colour-go.ts";
import { useOnDemand } from "./use-on-demand.ts";

/** A button that opens a program in the stepper, in place. */
export function StepperToggle({ source, target, label }: Program & { readonly label: string }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { module, hasFailed } = useOnDemand(isOpen, () => import("../stepper/Stepper.tsx"));
  return (
    <div class="exercise-stepper">
      <button type="button" class="link-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {isOpen ? "Close the stepper" : label}
      </button>
      {isOpen && module && (
        <module.Stepper key={source} source={source} target={target} highlights={colourGo(source)} />
      )}
      {isOpen && hasFailed && <p role="alert">The stepper did not load. Check your connection and reload the page.</p>}
    </div>
  );
}
