import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { allFormats, type FormatName } from "../../core/index.ts";
import "./FormatPicker.css";

interface Props {
  readonly format: FormatName;
  readonly onPick: (format: FormatName) => void;
}

/** One group of radio buttons, so one tab stop with arrow keys. */
export function FormatPicker({ format, onPick }: Props): JSX.Element {
  const group = useId();
  return (
    <div class="format-picker needs-script" role="radiogroup" aria-label="Format">
      {(["float", "integer"] as const).map((family) => (
        <div class={`format-family ${family}`}>
          {allFormats()
            .filter(({ kind }) => kind === family)
            .map(({ name }) => (
              <label>
                <input type="radio" name={group} checked={name === format} onChange={() => onPick(name)} />
                {name}
              </label>
            ))}
        </div>
      ))}
    </div>
  );
}
