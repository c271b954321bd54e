import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { shiftReadings } from "../../../core/index.ts";
import { Figure } from "../parts/Figure.tsx";
import { CountSlider } from "./CountSlider.tsx";
import "./ParseTrees.css";

interface TreeProps {
  readonly count: number;
  readonly first: "<<" | "-";
  /** The result of the operator that goes first. */
  readonly partial: string;
}

// Each symbol stands above its place in the source, so the two trees differ only in which operator is on top.
const COLUMNS = [30, 90, 150, 210, 270];
const [TOP, MIDDLE, BOTTOM] = [20, 72, 124];

function Tree({ count, first, partial }: TreeProps): JSX.Element {
  const symbols = ["1", "<<", String(count), "-", "1"];
  const [inner, root, lone] = first === "<<" ? [1, 3, 4] : [3, 1, 0];
  const heightOf = (index: number): number => (index === root ? TOP : index === inner ? MIDDLE : BOTTOM);
  const edges = [
    [root, inner],
    [root, lone],
    [inner, inner - 1],
    [inner, inner + 1],
  ];
  return (
    <svg viewBox="0 0 300 144" role="img" aria-label={`A tree in which ${first} goes first, giving ${partial}`}>
      {edges.map(([from, to]) => (
        <line x1={COLUMNS[from]} y1={heightOf(from)} x2={COLUMNS[to]} y2={heightOf(to)} />
      ))}
      {symbols.map((symbol, index) => (
        <g class={index === inner ? "tree-first" : index === root ? "tree-second" : undefined}>
          <circle cx={COLUMNS[index]} cy={heightOf(index)} r="17" />
          <text x={COLUMNS[index]} y={heightOf(index) + 5}>
            {symbol}
          </text>
        </g>
      ))}
    </svg>
  );
}

function Line({ name, value }: { name: string; value: bigint | number | string }): JSX.Element {
  return (
    <>
      <dt>{name}</dt>
      <dd>{String(value)}</dd>
    </>
  );
}

export function ParseTrees(): JSX.Element {
  const [count, setCount] = useState(64);
  const { go, reducedCount, c, java } = shiftReadings(count);

  let caption = `Go makes ${count} ${count === 1 ? "one" : "ones"}. C and Java make a single 1, shifted by ${reducedCount}.`;
  if (c === undefined) {
    caption = `A shift by ${reducedCount} is too far for 64 bits. C makes no promise, and Java masks the count to ${java.maskedCount}.`;
  } else if (java.result !== c) {
    caption += " Java’s long is signed and that is its sign bit, so it prints as negative.";
  }

  return (
    <Figure label="Two parse trees" controls={<CountSlider count={count} onChange={setCount} />} caption={caption}>
      <div class="parse-trees">
        <div>
          <div class="figure-heading">Go shifts first</div>
          <Tree count={count} first="<<" partial={String(go.shifted)} />
          <dl>
            <Line name={`1 << ${count}`} value={go.shifted} />
            <Line name="Go" value={go.result} />
          </dl>
        </div>
        <div>
          <div class="figure-heading">C and Java subtract first</div>
          <Tree count={count} first="-" partial={String(reducedCount)} />
          <dl>
            <Line name={`${count} - 1`} value={reducedCount} />
            <Line name="C, 1ULL" value={c ?? "undefined"} />
            <Line name="Java, 1L" value={java.result} />
          </dl>
        </div>
      </div>
    </Figure>
  );
}
