import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { floatText, landing, modfText, type RoundingMode, wholeNumbersAround } from "../../../core/index.ts";
import { Figure } from "../parts/Figure.tsx";
import { FloatField, useChosenFloat } from "../parts/FloatField.tsx";
import { ModeArrows } from "./ModeArrows.tsx";

const MODES: readonly RoundingMode[] = [
  "math.Floor(x)",
  "math.Ceil(x)",
  "math.Trunc(x)",
  "math.Round(x)",
  "math.RoundToEven(x)",
  'fmt.Sprintf("%.0f", x)',
  "int(x + 0.5)",
];

function remarkOn(x: number): string {
  const [down, up] = [landing("math.Floor(x)", x), landing("math.Ceil(x)", x)];
  const nearest = landing("math.Round(x)", x).text;
  const trick = landing("int(x + 0.5)", x);
  if (!trick.isNearest) return `The nearest whole number is ${nearest}, but adding 0.5 gives ${trick.text}.`;
  if (down.value === up.value) return "This is whole already, so nothing moves.";
  if (!down.isNearest || !up.isNearest) return `The nearest whole number is ${nearest}.`;
  const even = landing("math.RoundToEven(x)", x).text;
  return even === nearest
    ? `This is a tie, and ${even} is both the even neighbour and the one away from zero.`
    : `This is a tie: ${nearest} is away from zero, and ${even} is even.`;
}

export function RoundingModes({ presets }: { presets: readonly string[] }): JSX.Element {
  const chosen = useChosenFloat(presets);
  const x = chosen.value;

  // The scale must hold still under a drag, so it moves only when x leaves it.
  const ticks = useRef<number[]>([]);
  const isOnScale = ticks.current.some((tick) => tick <= x) && ticks.current.some((tick) => tick >= x);
  if (!isOnScale) ticks.current = wholeNumbersAround(x, 3);

  const [whole, fraction] = modfText(x);
  const caption = (
    <>
      {remarkOn(x)}
      <br />
      <code>math.Modf</code> splits <code>{floatText(x)}</code> into <code>{whole}</code> and <code>{fraction}</code>.
    </>
  );
  return (
    <Figure label="Rounding modes" controls={<FloatField chosen={chosen} presets={presets} />} caption={caption}>
      <ModeArrows x={x} modes={MODES} ticks={ticks.current} onDrag={chosen.choose} />
    </Figure>
  );
}
