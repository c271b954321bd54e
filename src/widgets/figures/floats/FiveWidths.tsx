import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BitField } from "../../../core/index.ts";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Figure } from "../parts/Figure.tsx";
import type { Model } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";

const PRESETS = ["0.1", "1/3", "1", "4.9999999999999999999", "9007199254740993", "65520", "1e400", "1e-4000"];

const LOSSES: Partial<Record<string, string>> = { overflowed: "too large", underflowed: "too small" };

interface Stored {
  readonly name: string;
  readonly bits: string;
  readonly fields: readonly BitField[];
  readonly value: string;
  readonly fate: string;
  readonly rightDigits: string;
}

function storedIn([name, sign, exponent, digits, value, fate, rightDigits]: readonly string[]): Stored {
  const leading = name === "x87" ? 1 : 0;
  const fields: BitField[] = [
    { tone: "sign", length: 1, name: "sign" },
    { tone: "exponent", length: exponent.length, name: "exponent" },
    { tone: "filled", length: leading, name: "leading bit" },
    { tone: "kept", length: digits.length - leading, name: "fraction" },
  ];
  return { name, bits: sign + exponent + digits, fields, value, fate, rightDigits };
}

function verdictOn({ fate, rightDigits }: Stored): string {
  if (fate !== "rounded") return LOSSES[fate] ?? "exact";
  return `good to about ${rightDigits} ${rightDigits === "1" ? "digit" : "digits"}`;
}

function captionFor(formats: readonly Stored[]): string {
  const exact = formats.find(({ fate }) => fate === "exact");
  const inRange = formats.find(({ fate }) => !LOSSES[fate]);
  if (!inRange) return "This is out of range for all five. The last two have the same 15 exponent bits.";
  if (exact === formats[0]) return "All five hold this exactly. The wider ones only add zeros.";
  const range = inRange === formats[0] ? "" : ` The number is out of range for anything narrower than ${inRange.name}.`;
  if (exact) return `The narrowest that holds this exactly is ${exact.name}.${range}`;
  return `None of the five holds this exactly. The widest is ${verdictOn(formats[formats.length - 1])}.${range}`;
}

export function FiveWidths({ model }: { model: Model }): JSX.Element {
  const [text, setText] = useState(PRESETS[0]);
  const { rows, problem, status } = useModel(model, { text });
  const formats = rows.map(storedIn);
  const controls = (
    <>
      <TextField label="Number" size={24} value={text} problem={problem} onInput={setText} />
      <Presets options={PRESETS} value={text} onChange={setText} />
    </>
  );
  return (
    <Figure label="One value in five widths" controls={controls} caption={captionFor(formats)} status={status}>
      <div class="figure-stack">
        {formats.map((format) => (
          <BitStrip
            label={`${format.name}, ${format.bits.length} bits: ${verdictOn(format)}`}
            value={format.value}
            bits={format.bits}
            fields={format.fields}
            columns={64}
            legend={format.name === "x87"}
          />
        ))}
      </div>
    </Figure>
  );
}
