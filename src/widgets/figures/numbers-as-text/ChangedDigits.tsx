import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import { type Model, type Rows, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import { Characters } from "./Characters.tsx";
import "./ChangedDigits.css";

const PRESETS = [
  { label: "…945", value: "693443841357266945" },
  { label: "…944", value: "693443841357266944" },
  { label: "1<<53", value: "9007199254740992" },
  { label: "1<<53 + 1", value: "9007199254740993" },
  { label: "1<<64 - 1", value: "18446744073709551615" },
];
const ROUTES = [
  { tag: "any", name: "Into any", holder: "float64" },
  { tag: "number", name: "With UseNumber", holder: "json.Number" },
  { tag: "int64", name: "Into an int64 field", holder: "int64" },
];

function captionOf(rows: Rows): string {
  const [[sent, bits]] = tagged(rows, "sent");
  const [[held, written]] = tagged(rows, "any");
  const size = `This ID needs ${bits} ${bits === "1" ? "bit" : "bits"}.`;
  if (held === sent && written === sent) return `${size} It comes through a float64 with every digit.`;
  if (held === sent) return `${size} A float64 holds it exactly, but its shortest digits go out as ${written}.`;
  if (written === sent)
    return `${size} A float64 rounds it to ${held}, though the shortest digits happen to hide that.`;
  return `${size} A float64 rounds it to ${held}, and it goes out as ${written}.`;
}

function Digits({ label, digits, sent }: Readonly<Record<"label" | "digits" | "sent", string>>): JSX.Element {
  return (
    <div class="digit-line">
      <span>{label}</span>
      <Characters text={digits} isMarked={(index) => digits[index] !== sent[index]} />
    </div>
  );
}

export function ChangedDigits({ model }: { readonly model: Model }): JSX.Element {
  const [id, setId] = useState(PRESETS[0].value);
  const { rows, problem, status } = useModel(model, { id });
  const [[sent]] = tagged(rows, "sent");
  const controls = (
    <>
      <TextField label="ID" value={id} problem={problem} onInput={setId} />
      <Presets options={PRESETS} value={id} onChange={setId} />
    </>
  );
  return (
    <Figure label="The digits that change" controls={controls} status={status} caption={captionOf(rows)}>
      <div class="changed-digits">
        <Digits label="JSON that arrives" digits={sent} sent={sent} />
        {ROUTES.map(({ tag, name, holder }) => {
          const route = tagged(rows, tag).at(0);
          const isIntact = route?.every((digits) => digits === sent);
          return (
            <div class="digit-route" role="group" aria-label={name}>
              <div class="figure-heading">
                {name}{" "}
                <span data-intact={isIntact === true}>
                  {route ? (isIntact ? "✓ intact" : "✗ changed") : "✗ refused"}
                </span>
              </div>
              {route ? (
                <>
                  <Digits label={`Held as ${holder}`} digits={route[0]} sent={sent} />
                  <Digits label="Encoded again" digits={route[1]} sent={sent} />
                </>
              ) : (
                "The number does not fit, so Unmarshal returns an error."
              )}
            </div>
          );
        })}
      </div>
    </Figure>
  );
}
