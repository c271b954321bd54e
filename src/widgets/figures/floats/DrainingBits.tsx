import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";

const PRESETS = ["0.1", "0.75", "0.123456789"];

export function DrainingBits({ model }: { model: Model }): JSX.Element {
  const [text, setText] = useState(PRESETS[0]);
  const [power, setPower] = useState(30);
  const { rows, problem, status } = useModel(model, { text, power });
  const [[smallBits, small], [sumBits, sum], [backBits, back]] = tagged(rows, "value");
  const [[large, survivingText, verdict]] = tagged(rows, "outcome");
  const surviving = Number(survivingText);
  const rest = smallBits.length - surviving;
  const isExact = verdict === "true";
  const restTone = isExact ? "quiet" : "lost";

  function outcome(): string {
    if (isExact) return `The bits that do not fit are all zeros, so ${small} comes back unharmed.`;
    if (back === "0") return "It is absorbed, and nothing comes back.";
    return `${surviving === 0 ? "It is over half a gap, so the sum rounds up. " : ""}What comes back is ${back}.`;
  }

  const controls = (
    <>
      <TextField label={<code>small</code>} value={text} problem={problem} size={11} onInput={setText} />
      <Presets options={PRESETS} value={text} onChange={setText} />
      <Slider label="large" min={0} max={54} value={power} onChange={setPower} text={(count) => `1<<${count}`} />
    </>
  );
  const caption = `Beside ${large}, there is room for ${surviving} of the ${smallBits.length} bits of ${small}. ${outcome()}`;
  return (
    <Figure label="Correct bits draining away" controls={controls} caption={caption} status={status}>
      <div class="figure-stack">
        <BitStrip
          label="small"
          value={small}
          bits={smallBits}
          fields={[
            { tone: "kept", length: surviving, name: "will fit" },
            { tone: restTone, length: rest, name: "will be rounded off" },
          ]}
          legend
        />
        <BitStrip
          label="large + small"
          value={sum}
          bits={sumBits}
          fields={[
            { tone: "filled", length: rest, name: "taken up by large" },
            { tone: "kept", length: surviving, name: "from small" },
          ]}
          legend
        />
        <BitStrip
          label="large + small - large"
          value={back}
          bits={backBits}
          fields={[
            { tone: "kept", length: surviving, name: "from small" },
            { tone: restTone, length: rest, name: "padding" },
          ]}
          legend
        />
      </div>
    </Figure>
  );
}
