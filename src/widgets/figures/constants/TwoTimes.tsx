import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import { tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useComputed } from "../parts/use-computed.ts";
import { ValueTable } from "../parts/ValueTable.tsx";
import { judge, type JudgedModel, type Judgement } from "./judged-model.ts";
import "./TwoTimes.css";

const PRESETS = ["1e16 + 1 - 1e16", "1e1000 / 1e999", "1e-200 * 1e-200 * 1e300", "0.3 / 0.1", "1e300 * 1e10"];

/** The model's words for a step that loses a whole value, and not just its last digits. */
const MISHAPS: Partial<Record<string, string>> = {
  overflows: "is too large for a float64",
  underflows: "is too small for a float64, and becomes 0",
  absorbs: "loses its smaller operand altogether",
};

function Caption({ rows, verdicts: [constant] }: Judgement): JSX.Element {
  const [[computed]] = tagged(rows, "computed");
  const steps = tagged(rows, "step");
  const mishap = steps.find((step) => step[3] in MISHAPS);
  const roundings = steps.filter((step) => step[3] === "rounds").length;
  return (
    <>
      {constant.isAccepted ? (
        <>
          The constant prints <code>{constant.text}</code>
        </>
      ) : (
        "The constant is refused, since even its finished value is too large"
      )}
      . Variables give {constant.text === computed ? "the same" : <code>{computed}</code>}
      {mishap ? (
        <>
          . At run time, <span class="two-times-source">{mishap[0]}</span> {MISHAPS[mishap[3]]}.
        </>
      ) : (
        `, after ${roundings || "no"} rounding${roundings === 1 ? "" : "s"}.`
      )}
    </>
  );
}

/** One expression, worked out by the compiler and by the processor. */
export function TwoTimes({ model }: { readonly model: JudgedModel }): JSX.Element {
  const [expression, setExpression] = useState(model.settings[0]);
  const { picture, problem, status } = useComputed(model.first, expression, (run) =>
    judge(run, model.source, [expression]),
  );
  const steps = tagged(picture.rows, "step");
  const [[computed]] = tagged(picture.rows, "computed");
  const [constant] = picture.verdicts;
  const rows = steps.map(([source, exact, stored, event]) => [
    source,
    exact,
    <>
      {stored} {event && <small>{event}</small>}
    </>,
  ]);
  const controls = (
    <>
      <TextField label="Expression" value={expression} problem={problem} onInput={setExpression} size={28} />
      <Presets options={PRESETS} value={expression} onChange={setExpression} />
    </>
  );
  return (
    <Figure label="Compile time beside run time" controls={controls} status={status} caption={<Caption {...picture} />}>
      <div class="two-times">
        <ValueTable
          label="Each number and operation, in order"
          columns={["Step", "Compile time", "Run time"]}
          rows={[...rows, ["Println", constant.isAccepted ? constant.text : "refused", computed]]}
          markRow={(row) => row === steps.length && "current"}
          markCell={(row, column) => column === 2 && row < steps.length && steps[row][3] in MISHAPS && "lost"}
          stacks
        />
      </div>
    </Figure>
  );
}
