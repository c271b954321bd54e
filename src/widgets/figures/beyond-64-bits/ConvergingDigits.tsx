import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import "./ConvergingDigits.css";

const PRESETS = ["1/3", "2", "9/4", "10"];
const MOST_STEPS = 8;

function counted(count: string, noun: string): string {
  return `${count} ${noun}${count === "1" ? "" : "s"}`;
}

/** Fractions that close in on a square root, with the digits that they have got right. */
export function ConvergingDigits({ model }: { readonly model: Model }): JSX.Element {
  const [square, setSquare] = useState("1/3");
  const [steps, setSteps] = useState(3);
  const { rows, shown, problem, status } = useModel(model, { square, steps });
  const [[root]] = tagged(rows, "root");
  const guesses = tagged(rows, "guess");
  const [, , , places, length, isExact] = guesses[guesses.length - 1];
  const controls = (
    <>
      <Slider label="Steps" min={0} max={MOST_STEPS} value={steps} onChange={setSteps} />
      <TextField label="Square root of" value={square} problem={problem} onInput={setSquare} size={8} />
      <Presets options={PRESETS} value={square} onChange={setSquare} />
    </>
  );
  const caption =
    isExact === "true"
      ? `The first guess is exactly the root of ${shown.square}, so no step changes it.`
      : `After ${counted(String(shown.steps), "step")}, the guess has ${counted(places, "decimal place")} right, and ` +
        `${counted(length, "digit")} in its denominator. Its square is still not exactly ${shown.square}.`;
  return (
    <Figure label="Fractions closing in on a square root" controls={controls} status={status} caption={caption}>
      <ol class="converging">
        <li>
          <span>The true root</span>
          <samp>{root}</samp>
        </li>
        {guesses.map(([fraction, right, wrong, rightPlaces], step) => (
          <li>
            <span>
              {step === 0 ? "First guess" : `Step ${step}`}: {fraction} <i>{counted(rightPlaces, "place")} right</i>
            </span>
            <samp>
              <mark>{right}</mark>
              {wrong}
            </samp>
          </li>
        ))}
      </ol>
    </Figure>
  );
}
