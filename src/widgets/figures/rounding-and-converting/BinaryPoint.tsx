import type { JSX } from "preact";
import { floatText, landing, pointedBits, wholeNumbersAround } from "../../../core/index.ts";
import { Digits } from "../parts/Digits.tsx";
import { Figure } from "../parts/Figure.tsx";
import { FloatField, useChosenFloat } from "../parts/FloatField.tsx";
import { ModeArrows } from "./ModeArrows.tsx";
import "./BinaryPoint.css";

function remarkOn(x: number): string {
  const [cut, floor] = [landing("int(x)", x), landing("math.Floor(x)", x)];
  if (cut.value === x) return `Every bit after the point is 0, so int(x) is ${cut.text} and nothing is lost.`;
  const cutting = cut.isNearest
    ? `Cutting at the point leaves ${cut.text}.`
    : `Cutting at the point leaves ${cut.text}, although ${landing("math.Round(x)", x).text} is nearer.`;
  return cut.value === floor.value ? cutting : `${cutting} Toward zero is up here, while the floor is ${floor.text}.`;
}

export function BinaryPoint({ presets }: { presets: readonly string[] }): JSX.Element {
  const chosen = useChosenFloat(presets);
  const x = chosen.value;
  const { negative, whole, fraction, isCutShort, fractionText } = pointedBits(x);
  const sign = negative ? "−" : "";

  const caption = (
    <>
      As a float64, <code>x</code> is <code>{floatText(x)}</code>. {remarkOn(x)}
    </>
  );
  return (
    <Figure label="The binary point" controls={<FloatField chosen={chosen} presets={presets} />} caption={caption}>
      <div class="binary-point" role="img" aria-label={`In binary, ${sign}${whole} point ${fraction}`}>
        <div>
          <div class="binary-point-digits">
            {negative && <b class="binary-point-sign">{sign}</b>}
            <Digits digits={whole} tone="kept" />
            <b class="binary-point-dot">.</b>
          </div>
          <small>kept: {landing("int(x)", x).text}</small>
        </div>
        <div>
          <Digits digits={isCutShort ? `${fraction}…` : fraction} tone="lost" />
          <small class="figure-lost">cut off: {fractionText}</small>
        </div>
      </div>
      <ModeArrows x={x} modes={["int(x)", "math.Floor(x)"]} ticks={wholeNumbersAround(x, 1)} />
    </Figure>
  );
}
