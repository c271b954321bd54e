import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, type Rows, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import { Characters } from "./Characters.tsx";
import "./VerbBuilder.css";

const PRESETS = ["1234.5678", "0.1", "2500000", "0.0000004"];
const VERBS = ["v", "f", "e", "g", "x", "b"];
const FLAGS = [
  { label: "none", value: "" },
  { label: "+ sign", value: "+" },
  { label: "- left", value: "-" },
  { label: "0 pad", value: "0" },
  { label: "# point", value: "#" },
];
const PARTS = ["flag", "width", "precision", "verb"];
const NO_WIDTH = 0;
const NO_PRECISION = -1;

function captionOf(rows: Rows, width: number): string {
  const [parts] = tagged(rows, "format");
  const [[text]] = tagged(rows, "text");
  const [[verdict, back]] = tagged(rows, "back");
  const overflow = width !== NO_WIDTH && text.length > width ? `, which overflows the width of ${width}` : "";
  const printed = `%${parts.join("")} prints ${text.length} ${text.length === 1 ? "character" : "characters"}${overflow}.`;
  if (verdict === "refused") return `${printed} ParseFloat cannot read this back.`;
  return `${printed} The number reads back as ${verdict === "same" ? "the same float" : `${back}, a different float`}.`;
}

export function VerbBuilder({ model }: { readonly model: Model }): JSX.Element {
  const [number, setNumber] = useState(PRESETS[0]);
  const [flag, setFlag] = useState("");
  const [width, setWidth] = useState(12);
  const [precision, setPrecision] = useState(2);
  const [verb, setVerb] = useState("f");
  const { rows, shown, problem, status } = useModel(model, { number, flag, width, precision, verb });
  const [parts] = tagged(rows, "format");
  const [[text]] = tagged(rows, "text");
  const isPastWidth = (index: number): boolean => shown.width !== NO_WIDTH && index >= shown.width;
  const controls = (
    <>
      <TextField label={<code>x</code>} value={number} size={12} problem={problem} onInput={setNumber} />
      <Presets options={PRESETS} value={number} onChange={setNumber} />
      <Choices label="Verb" options={VERBS} value={verb} onChange={setVerb} />
      <Choices label="Flag" options={FLAGS} value={flag} onChange={setFlag} />
      <Slider
        label="Width"
        min={NO_WIDTH}
        max={20}
        value={width}
        onChange={setWidth}
        text={(n) => (n === NO_WIDTH ? "none" : String(n))}
      />
      <Slider
        label="Precision"
        min={NO_PRECISION}
        max={20}
        value={precision}
        onChange={setPrecision}
        text={(n) => (n === NO_PRECISION ? "none" : String(n))}
      />
    </>
  );
  return (
    <Figure label="Build a verb" controls={controls} status={status} caption={captionOf(rows, shown.width)}>
      <div class="figure-columns">
        <div class="figure-stack verb-result">
          <div class="verb-parts">
            <code>%</code>
            {parts.map((part, index) => (
              <span data-empty={part === ""}>
                <code>{part}</code> <small>{PARTS[index]}</small>
              </span>
            ))}
          </div>
          <Characters text={text} isMarked={isPastWidth} />
        </div>
        <div>
          <div class="figure-heading">Other numbers in this format</div>
          <dl class="verb-column">
            {tagged(rows, "other").map(([other, printed]) => (
              <>
                <dt>{other}</dt>
                <dd>
                  <Characters text={printed} isMarked={isPastWidth} />
                </dd>
              </>
            ))}
          </dl>
        </div>
      </div>
    </Figure>
  );
}
