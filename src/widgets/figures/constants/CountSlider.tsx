import type { JSX } from "preact";
import { Slider } from "../parts/Slider.tsx";

interface CountSliderProps {
  readonly count: number;
  readonly onChange: (count: number) => void;
}

export function CountSlider({ count, onChange }: CountSliderProps): JSX.Element {
  return <Slider label="Shift count" min={1} max={71} value={count} onChange={onChange} />;
}
