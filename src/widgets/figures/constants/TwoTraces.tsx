import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { NumberLine } from "../../bits/NumberLine.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Rows, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useComputed } from "../parts/use-computed.ts";
import { judge, type JudgedModel } from "./judged-model.ts";
import "./TwoTraces.css";

const OPERATORS = ["*", "/", "+", "-"];
const PRESETS = ["912 * 0.01", "912 * 0.25", "912 / 100", "10.1 * 3", "0.1 + 0.2"].map((label) => {
  const [left, operator, right] = label.split(" ");
  return { label, value: { left, operator, right } };
});

interface TraceProps {
  readonly side: "untyped" | "typed";
  readonly rows: Rows;
  readonly expression: string;
  readonly printed: string;
}

function Landing({ cells: [below, above, share, chosen] }: { readonly cells: readonly string[] }): JSX.Element {
  const [low, high] = [0.24, 0.76];
  const from = low + (high - low) * Number(share);
  const isBelow = chosen === below;
  return (
    <NumberLine
      marks={[
        { at: low, role: isBelow ? "stored" : "neighbour", label: below },
        { at: from, role: "exact", label: "exact result" },
        { at: high, role: isBelow ? "neighbour" : "stored", label: above },
      ]}
      ticks={[0.5]}
      arrow={{ from, to: isBelow ? low : high, label: "nearest" }}
    />
  );
}

function Trace({ side, rows, expression, printed }: TraceProps): JSX.Element {
  const landing = tagged(rows, `${side}-landing`).at(0);
  return (
    <div class="trace">
      <div class="trace-heading">{expression}</div>
      <ol>
        {tagged(rows, side).map(([what, value, event]) => (
          <li data-event={event}>
            <span>
              {what}
              {event === "rounded" && <b class="figure-lost">, and is rounded</b>}
            </span>
            <samp>{value}</samp>
          </li>
        ))}
      </ol>
      {landing && <Landing cells={landing} />}
      <div class="trace-printed">
        Prints <samp>{printed}</samp>
      </div>
    </div>
  );
}

function roundings(rows: Rows, side: string): string {
  const count = tagged(rows, side).filter((step) => step[2] === "rounded").length;
  return ["never rounds", "rounds once", "rounds twice", "rounds three times"][count];
}

/** One operation on untyped constants, beside the same with a float64 operand. */
export function TwoTraces({ model }: { readonly model: JudgedModel }): JSX.Element {
  const [settings, setSettings] = useState({
    left: model.settings[0],
    operator: model.settings[1],
    right: model.settings[2],
  });
  const { left, operator, right } = settings;
  const { picture, problem, status } = useComputed(model.first, settings, (run) =>
    judge(run, model.source, [left, operator, right]),
  );
  const { rows } = picture;
  const [[looseExpression], [pinnedExpression]] = tagged(rows, "judge");
  const [loose, pinned] = picture.verdicts.map(({ text }) => text);
  const isAboutLeft = problem?.startsWith("The first");
  const controls = (
    <>
      <TextField
        label="First"
        value={left}
        problem={isAboutLeft ? problem : undefined}
        onInput={(text) => setSettings({ ...settings, left: text })}
        size={8}
      />
      <Choices
        label="Operator"
        options={OPERATORS}
        value={operator}
        onChange={(chosen) => setSettings({ ...settings, operator: chosen })}
      />
      <TextField
        label="Second"
        value={right}
        problem={isAboutLeft ? undefined : problem}
        onInput={(text) => setSettings({ ...settings, right: text })}
        size={8}
      />
      <Presets options={PRESETS} value={settings} onChange={setSettings} />
    </>
  );
  const ending =
    loose === pinned
      ? `Both end on the same float, ${loose}.`
      : `They end on different floats, ${loose} and ${pinned}.`;
  const caption = `The untyped version ${roundings(rows, "untyped")}, and the typed one ${roundings(rows, "typed")}. ${ending}`;
  return (
    <Figure label="An untyped trace beside a typed one" controls={controls} status={status} caption={caption}>
      <div class="figure-columns">
        <Trace side="untyped" rows={rows} expression={looseExpression} printed={loose} />
        <Trace side="typed" rows={rows} expression={pinnedExpression} printed={pinned} />
      </div>
    </Figure>
  );
}
