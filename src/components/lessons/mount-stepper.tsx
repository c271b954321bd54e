import { render } from "preact";
import { Stepper } from "../../widgets/stepper/Stepper.tsx";
import type { HighlightedRange } from "../highlight.ts";

export function mountStepper(host: HTMLElement, source: string, highlights: HighlightedRange[]): void {
  render(<Stepper source={source} highlights={highlights} editing />, host);
}
