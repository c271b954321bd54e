import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { useModel } from "../parts/use-model.ts";
import { ValueTable } from "../parts/ValueTable.tsx";
import "./PowerTable.css";

const METHODS = ["math.Pow", "uint64"];
const NEVER = "never";

function Digits({ digits, exact }: { readonly digits: string; readonly exact: string }): JSX.Element {
  const firstWrong =
    digits.length === exact.length ? Array.from(digits).findIndex((digit, at) => digit !== exact[at]) : 0;
  if (firstWrong < 0) return <span class="power-digits">{digits}</span>;
  return (
    <span class="power-digits">
      {digits.slice(0, firstWrong)}
      <u>{digits.slice(firstWrong)}</u>
    </span>
  );
}

function Reach({
  name,
  firstWrong,
  last,
}: {
  readonly name: string;
  readonly firstWrong: string;
  readonly last: string;
}): JSX.Element {
  const isAlwaysRight = firstWrong === NEVER;
  return (
    <div class="power-reach" style={{ "--first-wrong": isAlwaysRight ? last : firstWrong, "--last": last }}>
      <div>
        <code>{name}</code>{" "}
        {isAlwaysRight ? `is still exact at the power ${last}` : `is first wrong at the power ${firstWrong}`}
      </div>
      <i />
    </div>
  );
}

export function PowerTable({ model }: { readonly model: Model }): JSX.Element {
  const [base, setBase] = useState(3);
  const { rows, shown, status } = useModel(model, { base });
  const [[last]] = tagged(rows, "last");
  const [[floatFails, integerFails]] = tagged(rows, "first-wrong");
  const powers = tagged(rows, "power");
  const float =
    floatFails === NEVER
      ? `math.Pow gets every one of these powers of ${shown.base} right, since each is a single 1 in binary.`
      : `math.Pow first misses ${shown.base} to the power ${floatFails}, by a tiny fraction of its size.`;
  const controls = (
    <>
      <Slider label="Base" min={2} max={12} value={base} onChange={setBase} />
      <Presets options={[2, 3, 7, 10]} value={base} onChange={setBase} />
    </>
  );
  return (
    <Figure
      label="Where each way of computing a power goes wrong"
      controls={controls}
      status={status}
      caption={`${float} A uint64 is exact until it overflows at the power ${integerFails}, where it loses its highest bits.`}
    >
      <div class="figure-stack power-table">
        {[floatFails, integerFails].map((firstWrong, index) => (
          <Reach name={METHODS[index]} firstWrong={firstWrong} last={last} />
        ))}
        <ValueTable
          label={`Powers of ${shown.base} on each side of the first wrong ones`}
          stacks
          columns={["Power", ...["Exact", ...METHODS].map((heading) => ({ heading, kind: "number" as const }))]}
          rows={powers.map(([exponent, ...values]) => [
            <>
              {shown.base}
              <span class="visually-hidden"> to the power </span>
              <sup>{exponent}</sup>
            </>,
            ...values.map((digits) => <Digits digits={digits} exact={values[0]} />),
          ])}
          markCell={(row, column) => column > 1 && (powers[row][column] === powers[row][1] ? "good" : "lost")}
        />
      </div>
    </Figure>
  );
}
