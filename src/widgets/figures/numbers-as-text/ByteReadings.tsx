import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BitField } from "../../../core/index.ts";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, type Rows, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import "./ByteReadings.css";

const PRESETS = ["1575455669.4", "3.141592", "2.5"];
const FORMS = ["text", "bits"];
const ORDERS = [
  { label: "little-endian", value: "little" },
  { label: "big-endian", value: "big" },
];
const FLOAT_BYTES = 8;
const FIELDS: readonly BitField[] = [
  { tone: "sign", length: 1, name: "sign" },
  { tone: "exponent", length: 11, name: "exponent" },
  { tone: "kept", length: 52, name: "fraction" },
];

function captionOf(rows: Rows, form: string): string {
  const parsed = tagged(rows, "parsed").at(0)?.[0];
  const float = tagged(rows, "float").at(0);
  const count = tagged(rows, "byte").length;
  if (float === undefined)
    return `The text parses as ${parsed}. It fills only ${count} of the 8 bytes that Uint64 needs, so that panics.`;
  const [value, , top] = float;
  if (form === "text")
    return `The text parses as ${parsed}. Read as bits, the code ${top} sets the sign and most of the exponent, and gives ${value}.`;
  return `The bits give back ${value}. Read as text, ${parsed === undefined ? "they do not spell a number" : `they happen to spell ${parsed}`}.`;
}

export function ByteReadings({ model }: { readonly model: Model }): JSX.Element {
  const [text, setText] = useState(PRESETS[0]);
  const [form, setForm] = useState("text");
  const [order, setOrder] = useState("little");
  const { rows, shown, problem, status } = useModel(model, { text, form, order });
  const bytes = tagged(rows, "byte");
  const float = tagged(rows, "float").at(0);
  const topByte = shown.order === "big" ? 0 : FLOAT_BYTES - 1;
  const roleOf = (index: number): string => {
    if (float === undefined || index >= FLOAT_BYTES) return "unused";
    return index === topByte ? "top" : "used";
  };
  const controls = (
    <>
      <TextField label="Number" value={text} size={14} problem={problem} onInput={setText} />
      <Presets options={PRESETS} value={text} onChange={setText} />
      <Choices label="Store as" options={FORMS} value={form} onChange={setForm} />
      <Choices label="Order" options={ORDERS} value={order} onChange={setOrder} />
    </>
  );
  return (
    <Figure
      label="The same bytes as text and as a float"
      controls={controls}
      status={status}
      caption={captionOf(rows, shown.form)}
    >
      <div class="figure-stack">
        <div class="byte-reading" data-right={shown.form === "text"}>
          ↑ Read as text <code>{tagged(rows, "parsed").at(0)?.[0] ?? "invalid syntax"}</code>
        </div>
        <ol class="byte-tiles" aria-label="The bytes, each with its character">
          {bytes.map(([code, character], index) => (
            <li data-role={roleOf(index)}>
              <span>{character || <small>none</small>}</span> <code>{code}</code>
              {roleOf(index) === "top" && <small>top</small>}
            </li>
          ))}
        </ol>
        <div class="byte-reading" data-right={shown.form === "bits"}>
          ↓ Read as bits <code>{float?.[0] ?? "panic: too few bytes"}</code>
        </div>
        {float && (
          <BitStrip
            label="The first eight bytes, from the top one"
            bits={float[1]}
            fields={FIELDS}
            legend
            isMarked={(index) => index < 8}
          />
        )}
      </div>
    </Figure>
  );
}
