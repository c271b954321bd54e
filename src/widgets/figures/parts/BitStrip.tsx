import type { ComponentChildren, JSX } from "preact";
import type { BitField } from "../../../core/index.ts";
import { BitRow } from "../../bits/BitRow.tsx";
import { withSuperscripts } from "../../bits/superscripts.tsx";
import "./BitStrip.css";

interface BitStripProps {
  readonly label: string;
  /** Most significant first. */
  readonly bits: string;
  /** From the left, and together as long as the bits. */
  readonly fields?: readonly BitField[];
  /** What the bits stand for, shown beside the label. */
  readonly value?: ComponentChildren;
  /** Names the fields under the row. */
  readonly legend?: boolean;
  /** Underlines a bit, counted from the left. */
  readonly isMarked?: (index: number) => boolean;
  /** Makes the bits buttons. */
  readonly onFlip?: (index: number) => void;
  /** For lining up strips that cannot be flipped: the columns in all, and the empty ones before the first bit. */
  readonly columns?: number;
  readonly indent?: number;
}

const BYTE = 8;
const MOST_IN_LINE = 64;

function FixedBits(props: BitStripProps & { readonly fields: readonly BitField[] }): JSX.Element {
  const { label, bits, fields, isMarked, indent = 0, columns = indent + bits.length } = props;
  const tones = fields.flatMap(({ tone, length }) => Array<string>(length).fill(tone));
  const cells = Array.from({ length: indent + bits.length }, (_, column) => {
    const index = column - indent;
    if (index < 0) return <span class="bit" />;
    return <span class={`bit ${tones[index]}${isMarked?.(index) ? " marked" : ""}`}>{bits[index]}</span>;
  });
  let end = 0;
  const spoken = fields.flatMap(({ name, length }) =>
    length > 0 ? `${name} ${bits.slice(end, (end += length))}` : [],
  );
  return (
    <div
      class="bit-row fixed"
      role="img"
      aria-label={`${label}: ${spoken.join(", ")}`}
      style={{ "--columns": Math.min(BYTE * Math.ceil(columns / BYTE), MOST_IN_LINE) }}
    >
      <div>
        {Array.from({ length: Math.ceil(cells.length / BYTE) }, (_, byte) => (
          <span class="bit-byte">{cells.slice(byte * BYTE, (byte + 1) * BYTE)}</span>
        ))}
      </div>
    </div>
  );
}

/** A labelled row of bits, which wraps by bytes. */
export function BitStrip(props: BitStripProps): JSX.Element {
  const { label, bits, value, legend, isMarked, onFlip } = props;
  const fields = props.fields ?? [{ tone: "kept", length: bits.length, name: "value bits" }];
  return (
    <div class="bit-strip">
      <div class="bit-strip-heading">
        <span>{label}</span> {value !== undefined && <code>{value}</code>}
      </div>
      {onFlip ? (
        <BitRow bits={bits} fields={fields} label={label} isMarked={isMarked} onFlip={onFlip} />
      ) : (
        <FixedBits {...props} fields={fields} />
      )}
      {legend && (
        <div class="bit-strip-legend">
          {fields
            .filter(({ length }) => length > 0)
            .map(({ tone, name, meaning }) => (
              <span>
                <i class={`bit ${tone}`} />
                <span>
                  {name} {withSuperscripts(meaning)}
                </span>
              </span>
            ))}
        </div>
      )}
    </div>
  );
}
