import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { flipBit, shiftByte, type ShiftedByte, type ShiftOperator } from "../../../core/index.ts";
import { BitStrip } from "../parts/BitStrip.tsx";
import { Choices } from "../parts/Choices.tsx";
import { Figure } from "../parts/Figure.tsx";
import { Slider } from "../parts/Slider.tsx";
import { withMinus } from "./with-minus.ts";
import "./ShiftSlider.css";

const OPERATORS: readonly ShiftOperator[] = [">>", "<<"];
const LONGEST_SHIFT = 10;

interface Shift {
  readonly bits: string;
  readonly operator: ShiftOperator;
  readonly count: number;
}

/** The bits and their fill are one tape that slides behind the type's box, so each bit can be followed by eye. */
function Tape({ bits, operator, count, result }: Shift & { readonly result: ShiftedByte }): JSX.Element {
  const fill = result.fill.repeat(LONGEST_SHIFT);
  const isRight = operator === ">>";
  const cells = Array.from(isRight ? fill + bits : bits + fill, (digit, index) => {
    const fromFront = isRight ? bits.length + LONGEST_SHIFT - 1 - index : index;
    const inside = fromFront < bits.length ? "kept" : "filled";
    return <span class={`bit ${fromFront < count ? "lost" : inside}`}>{digit}</span>;
  });
  return (
    <div>
      <div class="bit-strip-heading">
        <span>As {result.type}</span> <code>{`${result.before} ${operator} ${count} = ${result.after}`}</code>
      </div>
      <div
        key={operator}
        class="shift-track"
        role="img"
        aria-label={`The ${result.type} result is ${result.bits}`}
        style={{ "--count": count }}
      >
        <div>{cells}</div>
      </div>
    </div>
  );
}

function captionOf({ bits, operator, count }: Shift, unsigned: ShiftedByte, signed: ShiftedByte): string {
  if (count === 0) return "A shift by 0 moves nothing. Raise the count, or select a bit of x to flip it.";
  const results = `The uint8 becomes ${unsigned.after} and the int8 ${withMinus(signed.after)}.`;
  if (operator === ">>") {
    const fill =
      signed.fill === "1"
        ? "Zeros enter the uint8, but the int8 is negative, so ones enter it."
        : "The top bit is 0, so zeros enter both.";
    return `${fill} ${results}`;
  }
  if (count >= bits.length) return `All eight bits have left, and only zeros have come in. ${results}`;
  const overflowed = [unsigned, signed].filter(({ fits }) => !fits).map(({ type }) => `the ${type}`);
  const fate = overflowed.length > 0 ? `overflows ${overflowed.join(" and ")}` : "fits both types";
  return `Zeros enter from the right, and the doubling ${fate}. ${results}`;
}

export function ShiftSlider(): JSX.Element {
  const [bits, setBits] = useState("10110100");
  const [operator, setOperator] = useState<ShiftOperator>(">>");
  const [count, setCount] = useState(2);
  const shift = { bits, operator, count };
  const { unsigned, signed } = shiftByte(bits, operator, count);
  const controls = (
    <>
      <Choices label="Shift" options={OPERATORS} value={operator} onChange={setOperator} />
      <Slider label="Count" min={0} max={LONGEST_SHIFT} value={count} onChange={setCount} />
    </>
  );
  return (
    <Figure
      label="A byte shifted as unsigned and as signed"
      controls={controls}
      caption={captionOf(shift, unsigned, signed)}
    >
      <div class="figure-stack shift-slider" data-right={operator === ">>"} style={{ "--spare": LONGEST_SHIFT }}>
        <BitStrip label="x, before the shift" bits={bits} onFlip={(index) => setBits(flipBit(bits, index))} />
        <Tape {...shift} result={unsigned} />
        <Tape {...shift} result={signed} />
        <div class="bit-strip-legend">
          <span>
            <i class="bit filled" />
            shifted in
          </span>
          <span>
            <i class="bit lost" />
            shifted out
          </span>
        </div>
      </div>
    </Figure>
  );
}
