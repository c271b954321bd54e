import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Catalogue } from "../../learning/exercises/catalogue.ts";
import { ExercisePicker } from "../classroom/ExercisePicker.tsx";

interface Props {
  readonly catalogue: Catalogue;
  readonly chosen: ReadonlySet<string>;
  readonly onChange: (chosen: ReadonlySet<string>) => void;
}

export function PickerCard(props: Props): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const hasChosen = props.chosen.size > 0;
  // What the address picked may be far down the list.
  useEffect(() => {
    const box = list.current?.querySelector<HTMLElement>("input:is(:checked, :indeterminate)");
    if (box && !list.current?.matches(":hover, :focus-within"))
      list.current?.scrollTo(0, box.offsetTop - box.offsetHeight);
  }, [hasChosen]);
  return (
    <section class="class-card needs-script">
      <div class="class-row worksheets-picker-heading">
        <h2>Pick exercises</h2>
        <button type="button" class="link-button" onClick={() => props.onChange(new Set())}>
          Clear
        </button>
      </div>
      <div class="worksheets-picker" ref={list}>
        <ExercisePicker {...props} />
      </div>
    </section>
  );
}
