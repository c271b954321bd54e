import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { labelled, type Option } from "./options.ts";
import "./Choices.css";

interface ChoicesProps<Value> {
  readonly label: string;
  readonly options: readonly Option<NoInfer<Value>>[];
  readonly value: Value;
  readonly onChange: (value: NoInfer<Value>) => void;
}

/** Radio buttons drawn as pills. */
export function Choices<Value>({ label, options, value, onChange }: ChoicesProps<Value>): JSX.Element {
  const name = useId();
  return (
    <div class="pills" role="radiogroup" aria-label={label}>
      <span aria-hidden="true">{label}</span>
      {options.map(labelled<Value>).map((option) => (
        <label class="button">
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          {option.label}
        </label>
      ))}
    </div>
  );
}
