import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { adjacentFloat, floatText, readProduct } from "../../../core/index.ts";
import { Presets } from "./Presets.tsx";
import { TextField } from "./TextField.tsx";

/** A float that the reader picks. While the text cannot be read, the value is the last one that could. */
export interface ChosenFloat {
  readonly text: string;
  readonly value: number;
  readonly problem: string | undefined;
  readonly choose: (text: string) => void;
}

export function useChosenFloat(presets: readonly string[]): ChosenFloat {
  const [state, setState] = useState(() => {
    for (const preset of presets) {
      if ("problem" in readProduct(preset))
        throw new Error(`the preset ${preset} is not a number that a figure can show`);
    }
    return { text: presets[0], value: 0, problem: undefined, ...readProduct(presets[0]) };
  });
  return {
    ...state,
    choose: (text) => setState(({ value }) => ({ text, value, problem: undefined, ...readProduct(text) })),
  };
}

interface FloatFieldProps {
  readonly chosen: ChosenFloat;
  readonly presets: readonly string[];
}

export function FloatField({ chosen: { text, value, problem, choose }, presets }: FloatFieldProps): JSX.Element {
  const label = (
    <code>
      x<span aria-hidden="true"> =</span>
    </code>
  );
  return (
    <>
      <TextField label={label} value={text} problem={problem} onInput={choose} />
      <div class="figure-choices">
        <button type="button" class="button" onClick={() => choose(floatText(adjacentFloat(value, -1)))}>
          Previous float
        </button>
        <button type="button" class="button" onClick={() => choose(floatText(adjacentFloat(value, 1)))}>
          Next float
        </button>
      </div>
      <Presets options={presets} value={text} onChange={choose} />
    </>
  );
}
