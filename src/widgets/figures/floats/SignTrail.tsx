import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import type { Model } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import { ValueTable } from "../parts/ValueTable.tsx";
import "./SignTrail.css";

const PRESETS = ["-0.4", "-0", "0", "0.4", "-20"];

function Trail({ before, after }: { before: string; after: string }): JSX.Element {
  const change = before === after ? "kept" : after === "1" ? "set" : "cleared";
  return (
    <span class="sign-trail" data-change={change} role="img" aria-label={`${before} to ${after}, ${change}`}>
      <b data-bit={before}>{before}</b>
      <i />
      <b data-bit={after}>{after}</b>
      <small>{change}</small>
    </span>
  );
}

export function SignTrail({ model }: { model: Model }): JSX.Element {
  const [text, setText] = useState(PRESETS[0]);
  const { rows, problem, status } = useModel(model, { text });
  const [[, signOfX, x], ...operations] = rows;
  const makers = operations.filter(([, , result]) => result === "-0").map(([code]) => code);

  const controls = (
    <>
      <TextField label={<code>x</code>} value={text} problem={problem} size={8} onInput={setText} />
      <Presets options={PRESETS} value={text} onChange={setText} />
    </>
  );
  const caption = (
    <>
      With <code>x</code> at <code>{x}</code>, a negative zero comes from{" "}
      {makers.length === 0 && "none of these operations"}
      {makers.map((code, index) => (
        <>
          {index > 0 && (index === makers.length - 1 ? " and " : ", ")}
          <code>{code}</code>
        </>
      ))}
      .
    </>
  );
  return (
    <Figure label="The sign bit through each operation" controls={controls} caption={caption} status={status}>
      <ValueTable
        label="Operations on x"
        columns={["Code", "Sign bit", { heading: "Result", kind: "number" }]}
        rows={operations.map(([code, sign, result]) => [code, <Trail before={signOfX} after={sign} />, result])}
        markRow={(row) => operations[row][2] === "-0" && "current"}
      />
    </Figure>
  );
}
