import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { adjacentFloat, floatText, readProduct } from "../../core/index.ts";
import "./FloatField.css";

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
  const problemId = useId();
  return (
    <>
      <label class="float-field">
        <code>x</code>
        <span aria-hidden="true">=</span>
        <input
          type="text"
          value={text}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={problem !== undefined}
          aria-describedby={problemId}
          onInput={(event) => choose(event.currentTarget.value)}
        />
      </label>
      <div class="figure-choices">
        <button type="button" class="button" onClick={() => choose(floatText(adjacentFloat(value, -1)))}>
          Previous float
        </button>
        <button type="button" class="button" onClick={() => choose(floatText(adjacentFloat(value, 1)))}>
          Next float
        </button>
      </div>
      <div class="figure-choices float-presets" role="group" aria-label="Values to try">
        {presets.map((preset) => (
          <button type="button" class="button" aria-pressed={preset === text} onClick={() => choose(preset)}>
            {preset}
          </button>
        ))}
      </div>
      <div id={problemId} class="float-problem" role="status">
        {problem}
      </div>
    </>
  );
}
