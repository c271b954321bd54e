import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Plot } from "../parts/Plot.tsx";
import { Slider } from "../parts/Slider.tsx";
import { useModel } from "../parts/use-model.ts";

const LIMITS = [
  { label: "None", value: "none" },
  { label: "At the end", value: "after" },
  { label: "At each doubling", value: "during" },
];

const FIELDS = [
  { tone: "sign", length: 1, name: "sign" },
  { tone: "kept", length: 63, name: "value bits" },
] as const;

/** In seconds. */
const LANDMARKS = new Map([
  [0.001, "1 ms"],
  [1, "1 s"],
  [3600, "1 hour"],
  [31_557_600, "1 year"],
  [9_223_372_036, "292 years"],
]);

function remarkOn(bits: string, fits: boolean): string {
  if (fits) return "Nothing has overflowed.";
  if (!bits.includes("1")) return "Every 1 has left the 64 bits, so there is no pause at all.";
  if (bits.startsWith("1")) return "A 1 has moved into the sign bit, so Sleep returns at once.";
  return "The top bits are gone, and it is luck that the sign bit is 0.";
}

export function Backoff({ model }: { model: Model }): JSX.Element {
  const [first, setFirst] = useState("1s");
  const [limit, setLimit] = useState("none");
  const [attempt, setAttempt] = useState(30);
  const { rows, shown, status } = useModel(model, { first, limit, attempt });
  const waits = tagged(rows, "wait").map(([count, seconds]) => [Number(count), Number(seconds)] as const);
  const [[bits, stored, wait, fits]] = tagged(rows, "chosen");

  const controls = (
    <>
      <Choices label="First wait" options={["1ms", "100ms", "1s"]} value={first} onChange={setFirst} />
      <Choices label="One-minute cap" options={LIMITS} value={limit} onChange={setLimit} />
      <Slider label="Doublings" min={0} max={64} value={attempt} onChange={setAttempt} />
    </>
  );
  const caption = (
    <>
      After {shown.attempt} {shown.attempt === 1 ? "doubling" : "doublings"} the wait is <code>{wait}</code>.{" "}
      {remarkOn(bits, fits === "true")}
    </>
  );
  return (
    <Figure label="Doubling a wait" controls={controls} caption={caption} status={status}>
      <div class="figure-stack">
        <BitStrip
          label="The doubled int64"
          bits={bits}
          fields={FIELDS}
          value={stored}
          isMarked={(at) => bits[at] === "1"}
        />
        <Plot
          label="The wait after each doubling"
          x={{ label: "Doublings", min: 0, max: 64, ticks: [0, 16, 32, 48, 64] }}
          y={{
            label: "Wait",
            log: true,
            min: 0.0003,
            max: 3e10,
            ticks: [...LANDMARKS.keys()],
            text: (seconds) => LANDMARKS.get(seconds) ?? "",
          }}
          series={[{ name: "Wait", kind: "points", points: waits }]}
          bands={waits
            .filter(([, seconds]) => seconds <= 0)
            .map(([count]) => ({ from: count - 0.5, to: count + 0.5, name: "negative or zero" }))}
          marker={{ x: shown.attempt }}
        />
      </div>
    </Figure>
  );
}
