import type { JSX } from "preact";
import { type FormatName, meaningOfBits } from "../../core/index.ts";
import { withSuperscripts } from "../bits/superscripts.tsx";

interface Props {
  readonly bits: string;
  readonly format: FormatName;
}

export function BitsReading({ bits, format }: Props): JSX.Element {
  const { value, fields } = meaningOfBits(bits, format);
  return (
    <div class="bits-legend">
      {fields.map(({ tone, name, says }) => (
        <span class={tone}>
          {name}: {withSuperscripts(says)}
        </span>
      ))}
      <span class="bits-value" aria-live="polite" aria-atomic="true">
        These bits mean <samp>{value}</samp>
      </span>
    </div>
  );
}
