import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { DigitRow } from "../../core/index.ts";
import { withSuperscripts } from "./superscripts.tsx";
import "./DecimalDigits.css";

/** A float near either end of its range has hundreds of digits, which are folded away until asked for. */
const LONG = 130;

function foldMiddle(digits: string): string {
  return digits.length > 40 ? `${digits.slice(0, 24)} … ${digits.slice(-8)}` : digits;
}

function foldEnd(digits: string): string {
  return digits.length > 40 ? `${digits.slice(0, 32)}…` : digits;
}

/** Numbers written out in full, one under another, in bold from the digit at which they part. */
export function DecimalDigits({ rows }: { readonly rows: readonly DigitRow[] }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const isLong = rows.some(({ same, different }) => same.length + different.length > LONG);
  const isFolded = isLong && !isOpen;
  return (
    <>
      <dl class="decimal-digits">
        {rows.map(({ label, same, different, scale }) => (
          <>
            <dt>{label}</dt>
            <dd>
              {isFolded ? foldMiddle(same) : same}
              {different && <b>{isFolded ? foldEnd(different) : different}</b>}
              {scale && <span> {withSuperscripts(scale)}</span>}
            </dd>
          </>
        ))}
      </dl>
      {isLong && (
        <button
          type="button"
          class="link-button digits-toggle needs-script"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? "Show fewer digits" : "Show all the digits"}
        </button>
      )}
    </>
  );
}
