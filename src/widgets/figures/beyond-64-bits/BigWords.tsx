import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Model, tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { TextField } from "../parts/TextField.tsx";
import { useModel } from "../parts/use-model.ts";
import "./long-values.css";
import "./BigWords.css";

const PRESETS = [
  { label: "The balance", value: "0xd3c21bcecceda1000000" },
  { label: "Largest uint64", value: "18446744073709551615" },
  { label: "128 ones", value: `0x${"f".repeat(32)}` },
  { label: "A googol", value: `1${"0".repeat(100)}` },
  { label: "−1", value: "-1" },
  { label: "0", value: "0" },
];
const SIZES = [64, 32].map((value) => ({ label: `${value} bits`, value }));

function Word({ cells, size }: { readonly cells: readonly string[]; readonly size: number }): JSX.Element {
  const [index, place, padding, hex, decimal, used] = cells;
  return (
    <li style={{ "--used": used, "--size": size }}>
      <span>
        Word {index}, times{" "}
        {place === "0" ? (
          "1"
        ) : (
          <>
            2<sup>{place}</sup>
          </>
        )}
      </span>
      <samp class="big-word-hex">
        <span>{"0".repeat(Number(padding))}</span>
        {hex}
      </samp>
      <div class="big-word-fill" aria-hidden="true" />
      <samp>= {decimal}</samp>
    </li>
  );
}

/** A big.Int as its sign and its words. */
export function BigWords({ model }: { readonly model: Model }): JSX.Element {
  const [text, setText] = useState(PRESETS[0].value);
  const [size, setSize] = useState(64);
  const { rows, shown, problem, status } = useModel(model, { text, size });
  const [[decimal, hex, sign, bits]] = tagged(rows, "number");
  const words = tagged(rows, "word");
  const controls = (
    <>
      <TextField label="Number" value={text} problem={problem} onInput={setText} size={30} />
      <div class="figure-choices" role="group" aria-label="Change the number">
        {tagged(rows, "next").map(([label, value]) => (
          <button type="button" class="button" onClick={() => setText(value)}>
            {label}
          </button>
        ))}
      </div>
      <Presets options={PRESETS} value={text} onChange={setText} />
      <Choices label="Word size" options={SIZES} value={size} onChange={setSize} />
    </>
  );
  const count = `${words.length} ${words.length === 1 ? "word" : "words"} of ${shown.size} bits`;
  const caption =
    words.length === 0
      ? "Zero needs no words at all. Its slice is empty."
      : `This number takes ${bits} ${bits === "1" ? "bit" : "bits"}, so it is kept in ${count}. ` +
        (sign === "−"
          ? "The minus is kept apart, and changes none of them."
          : `The top word uses ${words[0][5]} of its bits.`);
  return (
    <Figure label="A big integer as words" controls={controls} status={status} caption={caption}>
      <div class="figure-stack">
        <dl class="long-values">
          <dt>Decimal</dt>
          <dd>{decimal}</dd>
          <dt>Hex</dt>
          <dd>{hex}</dd>
        </dl>
        <ul class="big-words" aria-label="The sign, then the words from the highest">
          <li class="big-sign">
            <span>Sign</span>
            <samp class="big-word-hex">{sign}</samp>
          </li>
          {words.map((cells) => (
            <Word cells={cells} size={shown.size} />
          ))}
        </ul>
      </div>
    </Figure>
  );
}
