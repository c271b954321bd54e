import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Target } from "../../../core/index.ts";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useComputed } from "../parts/use-computed.ts";
import { type Fit, fitConstant, type Fitting } from "./fitting.ts";
import "./ConstantFitting.css";

const PRESETS = ["200", "-1", "1e3", "0.1", "'a'", "1<<24 + 1", "math.MaxInt64", "1 << 63", "1e100"];
const WIDTHS: { label: string; value: Target }[] = [
  { label: "64 bits", value: "amd64" },
  { label: "32 bits", value: "arm" },
];
const FAMILIES = { int: "Signed integers", uint: "Unsigned integers", float: "Floats" };

function Card({ fit, isDefault }: { readonly fit: Fit; readonly isDefault: boolean }): JSX.Element {
  const { type, outcome, value } = fit;
  const state = value === undefined ? "refused" : outcome;
  return (
    <li data-state={state}>
      <code>{type}</code> {isDefault && <b>default</b>} <span>{outcome}</span>{" "}
      {type.startsWith("float") && <samp>{value}</samp>}
    </li>
  );
}

function Caption({ fitting }: { readonly fitting: Fitting }): JSX.Element {
  const { fits, defaultType, refusal } = fitting;
  const accepting = fits.filter(({ value }) => value !== undefined).length;
  return (
    <>
      This constant is representable in {accepting || "none"} of these {fits.length} types. <code>v := c</code> asks for{" "}
      <code>{defaultType}</code>
      {refusal === undefined ? (
        ", and compiles."
      ) : (
        <>
          , and is refused: <span class="figure-lost">{refusal}</span>
        </>
      )}
    </>
  );
}

/** One constant, offered to every integer and float type. */
export function ConstantFitting({ first }: { readonly first: Fitting }): JSX.Element {
  const [constant, setConstant] = useState(first.constant);
  const [target, setTarget] = useState<Target>("amd64");
  const { picture, problem, status } = useComputed(first, { constant, target }, (run) =>
    fitConstant(run, constant, target),
  );
  const controls = (
    <>
      <TextField label={<code>const c =</code>} value={constant} problem={problem} onInput={setConstant} size={28} />
      <Presets options={PRESETS} value={constant} onChange={setConstant} />
      <Choices label="Size of int" options={WIDTHS} value={target} onChange={setTarget} />
    </>
  );
  return (
    <Figure
      label="One constant tried against every type"
      controls={controls}
      status={status}
      caption={<Caption fitting={picture} />}
    >
      <div class="figure-stack">
        <div class="fit-question">
          <code>var v T = {picture.constant}</code>, for each type <code>T</code>:
        </div>
        {Object.entries(FAMILIES).map(([family, heading]) => (
          <div>
            <div class="figure-heading">{heading}</div>
            <ul class={`fit-cards ${family}`} aria-label={heading}>
              {picture.fits
                .filter(({ type }) => type.startsWith(family))
                .map((fit) => (
                  <Card fit={fit} isDefault={fit.type === picture.defaultType} />
                ))}
            </ul>
          </div>
        ))}
      </div>
    </Figure>
  );
}
