import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import "./ByteLanes.css";

const ORDERS = ["big-endian", "little-endian"];
const WIDTHS = [16, 32, 64].map((value) => ({ label: `uint${value}`, value }));

const PRESETS = [
  { label: "1", value: { text: "1", width: 16 } },
  { label: "8080", value: { text: "8080", width: 16 } },
  { label: "0x12345678", value: { text: "0x12345678", width: 32 } },
];

/** `ranks` says where each byte stood in the number that was sent, counted from its high end. */
function Bytes({
  bytes,
  ranks,
}: {
  readonly bytes: readonly string[];
  readonly ranks: readonly string[];
}): JSX.Element {
  return (
    <div class="lane-bytes">
      {bytes.map((byte, index) => (
        <span data-high={ranks[index] === "0"}>{byte}</span>
      ))}
    </div>
  );
}

function Lanes({ from, to }: { readonly from: readonly string[]; readonly to: readonly string[] }): JSX.Element {
  return (
    <svg class="lanes" viewBox={`-0.5 0 ${from.length} 2`} preserveAspectRatio="none" aria-hidden="true">
      {from.map((rank, start) => {
        const end = to.indexOf(rank);
        return <path d={`M${start} 0C${start} 1 ${end} 1 ${end} 2`} data-high={rank === "0"} />;
      })}
    </svg>
  );
}

export function ByteLanes({ model }: { readonly model: Model }): JSX.Element {
  const [number, setNumber] = useState({ text: "8080", width: 16 });
  const [writer, setWriter] = useState(ORDERS[0]);
  const [reader, setReader] = useState(ORDERS[0]);
  const { text, width } = number;
  const { rows, shown, problem, status } = useModel(model, { width, writer, reader, text });
  const [[sent, received]] = tagged(rows, "values");
  const [bytes, ranks] = [tagged(rows, "bytes"), tagged(rows, "ranks")];

  let verdict = `Both sides use ${shown.writer} order, so ${sent} arrives as ${received}.`;
  if (shown.writer !== shown.reader) {
    verdict =
      sent === received
        ? `The orders differ, but these bytes are the same backwards, so ${sent} survives by luck.`
        : `The orders differ, so the bytes end up reversed and ${sent} arrives as ${received}.`;
  }
  const controls = (
    <>
      <TextField label="Send" value={text} problem={problem} size={12} onInput={(text) => setNumber({ text, width })} />
      <Choices label="As" options={WIDTHS} value={width} onChange={(width) => setNumber({ text, width })} />
      <Presets options={PRESETS} value={number} onChange={setNumber} />
      <Choices label="Writer" options={ORDERS} value={writer} onChange={setWriter} />
      <Choices label="Reader" options={ORDERS} value={reader} onChange={setReader} />
    </>
  );
  return (
    <Figure
      label="A number's bytes on their way from writer to reader"
      controls={controls}
      status={status}
      caption={`The bytes travel as ${bytes[1].join(" ")}. ${verdict}`}
    >
      <div class="byte-lanes" style={{ "--bytes": bytes[0].length }}>
        <div class="lane-value">
          Sent <code>{sent}</code>
        </div>
        <Bytes bytes={bytes[0]} ranks={ranks[0]} />
        <Lanes from={ranks[0]} to={ranks[1]} />
        <div class="lane-wire">
          <span>On the wire</span>
          <Bytes bytes={bytes[1]} ranks={ranks[1]} />
        </div>
        <Lanes from={ranks[1]} to={ranks[2]} />
        <Bytes bytes={bytes[2]} ranks={ranks[2]} />
        <div class={sent === received ? "lane-value" : "lane-value figure-lost"}>
          Received <code>{received}</code>
        </div>
      </div>
    </Figure>
  );
}
