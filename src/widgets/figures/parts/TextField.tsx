import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import "./TextField.css";

interface TextFieldProps {
  readonly label: ComponentChildren;
  readonly value: string;
  readonly onInput: (text: string) => void;
  /** Why the text cannot be used. */
  readonly problem?: string | undefined;
  /** About how many characters should show. */
  readonly size?: number;
}

const LONGEST = 2000;

export function TextField({ label, value, onInput, problem, size = 20 }: TextFieldProps): JSX.Element {
  const problemId = useId();
  return (
    <>
      <label class="text-field" style={{ "--width": `${0.6 * size + 4}rem` }}>
        <span>{label}</span>
        <input
          type="text"
          value={value}
          maxLength={LONGEST}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={problem !== undefined}
          aria-describedby={problemId}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      </label>
      <div id={problemId} class="text-field-problem" role="status">
        {problem}
      </div>
    </>
  );
}
