import type { JSX } from "preact";
import { labelled, type Option } from "./options.ts";
import "./Presets.css";

interface PresetsProps<Value> {
  readonly label?: string;
  readonly options: readonly Option<NoInfer<Value>>[];
  /** The preset with the same contents, if there is one, shows as pressed. */
  readonly value: Value;
  readonly onChange: (value: NoInfer<Value>) => void;
}

function contentsOf(value: unknown): string {
  return typeof value === "object" && value !== null ? Object.entries(value).sort().join("\n") : String(value);
}

/** Shortcuts to the settings that are worth a look. */
export function Presets<Value>({
  label = "Values to try",
  options,
  value,
  onChange,
}: PresetsProps<Value>): JSX.Element {
  return (
    <div class="figure-choices presets" role="group" aria-label={label}>
      {options.map(labelled<Value>).map((option) => (
        <button
          type="button"
          class="button"
          aria-pressed={contentsOf(option.value) === contentsOf(value)}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}
