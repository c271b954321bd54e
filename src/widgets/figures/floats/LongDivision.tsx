import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import "./LongDivision.css";

const PRESETS = ["1/10", "7/64", "1/3", "0.01", "-177779/20"];

export function LongDivision({ model }: { model: Model }): JSX.Element {
  const [text, setText] = useState(PRESETS[0]);
  const { rows, problem, status } = useModel(model, { text });
  const [[numerator, denominator, oddFactor, whole]] = tagged(rows, "fraction");
  const [[ending, repeatsFrom]] = tagged(rows, "ending");
  const steps = tagged(rows, "step");
  const digits = steps.map(([, , digit]) => digit).join("");
  const blockStart = ending === "repeats" ? Number(repeatsFrom) : steps.length;
  const block = digits.slice(blockStart);

  function outcome(): string {
    if (steps.length === 0) return "It is a whole number, so there is nothing after the point.";
    if (ending === "ends") return `Nothing remains after step ${steps.length}, since ${denominator} is a power of two.`;
    if (oddFactor === "1") return `It will end, since ${denominator} is a power of two.`;
    const reason = `No doubling can use up the factor of ${oddFactor} in the denominator.`;
    return ending === "repeats"
      ? `The remainder ${steps[blockStart][0]} comes round again, so ${block} repeats for ever. ${reason}`
      : `No remainder has come round in ${steps.length} steps, but one must. ${reason}`;
  }

  const controls = (
    <>
      <TextField label="Number" value={text} problem={problem} size={11} onInput={setText} />
      <Presets options={PRESETS} value={text} onChange={setText} />
    </>
  );
  const caption = (
    <>
      In lowest terms this is <code>{`${numerator}/${denominator}`}</code>. {outcome()}
    </>
  );
  return (
    <Figure label="Long division in binary" controls={controls} caption={caption} status={status}>
      <p class="long-division-answer">
        {numerator}/{denominator} = {whole}
        {digits && "."}
        {digits.slice(0, blockStart)}
        <b>{block}</b>
        {ending !== "ends" && <span>{block.length <= 8 && block.repeat(2)}…</span>}
      </p>
      <ol class="long-division-steps">
        {steps.map(([remainder, doubled, digit, left], index) => (
          <li data-repeats={index >= blockStart || undefined}>
            <span>
              2 × {remainder} = {doubled}
            </span>
            <span>{digit === "1" ? `minus ${denominator}` : `under ${denominator}`}</span>
            <b>{digit}</b>
            <span>{left} left</span>
          </li>
        ))}
        <li class="long-division-ending">
          {ending === "repeats" ? `↩ back to ${steps[blockStart][0]}` : ending === "ends" ? "finished" : "and so on"}
        </li>
      </ol>
    </Figure>
  );
}
