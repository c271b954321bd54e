import type { JSX } from "preact";
import type { DigitRow } from "../../core/index.ts";
import "./DecimalDigits.css";

/** Numbers written out in full, one under another, in bold from the digit at which they part. */
export function DecimalDigits({ rows }: { readonly rows: readonly DigitRow[] }): JSX.Element {
  return (
    <dl class="decimal-digits">
      {rows.map(({ label, same, different, scale }) => (
        <>
          <dt>{label}</dt>
          <dd>
            {same}
            {different && <b>{different}</b>}
            {scale && <span> {scale}</span>}
          </dd>
        </>
      ))}
    </dl>
  );
}
