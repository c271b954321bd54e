import { render } from "preact";
import { Stepper } from "../../widgets/stepper/Stepper.tsx";
import type { HighlightedRange } from "../highlight.ts";

export async function mountStepper(host: HTMLElement, source: string, highlights: HighlightedRange[]): Promise<void> {
  if (!host.closest(".slide")) return render(<Stepper source={source} highlights={highlights} editing />, host);
  const { SlideStepper } = await import("../../widgets/slides/SlideStepper.tsx");
  render(<SlideStepper source={source} highlights={highlights} />, host);
}
