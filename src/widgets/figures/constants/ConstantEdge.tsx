import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Figure } from "../parts/Figure.tsx";
import { tagged } from "../parts/model.ts";
import { Presets } from "../parts/Presets.tsx";
import { Slider } from "../parts/Slider.tsx";
import { useComputed } from "../parts/use-computed.ts";
import { judge, type JudgedModel } from "./judged-model.ts";
import type { Verdict } from "./verdicts.ts";
import "./ConstantEdge.css";

const PRESETS = [77, 78, 154, 155, 1000, 1232, 1233];
const LARGEST_EXPONENT = 1400;
const BITS_ACROSS = 4700;

interface LaneProps {
  readonly heading: string;
  /** Where it stops being exact. */
  readonly edge: number;
  /** How many bits it keeps beyond that. */
  readonly fallback: number;
  readonly bits: string;
  readonly verdict: Verdict;
}

function Lane({ heading, edge, fallback, bits, verdict }: LaneProps): JSX.Element {
  const isExact = verdict.text === "1";
  const loss = verdict.isAccepted ? `keeps ${fallback} bits, and prints ${verdict.text}` : `refused: ${verdict.text}`;
  return (
    <div
      class="edge-lane"
      style={{ "--across": BITS_ACROSS, "--bits": bits, "--edge": edge, "--kept": isExact ? bits : fallback }}
    >
      <div class="figure-heading">{heading}</div>
      <div class="edge-track" aria-hidden="true">
        <div class="edge-bar">
          <span />
        </div>
        <div class={edge > BITS_ACROSS / 2 ? "edge-limit far" : "edge-limit"}>{edge} bits</div>
      </div>
      <div class={isExact ? undefined : "figure-lost"}>{isExact ? "✓ keeps every bit, and prints 1" : `✗ ${loss}`}</div>
    </div>
  );
}

function summary(promised: Verdict, integer: Verdict, float: Verdict): string {
  if (promised.text === "1") return "Every Go compiler must keep them all.";
  if (integer.isAccepted) return "That is more than the language promises, but the standard compiler keeps them all.";
  if (float.text === "1") return "That is too many for an integer constant, but a float constant is still exact.";
  return "Now even a float constant is rounded, and the 1 is lost without a message.";
}

/** Whether 1 survives being added to a power of ten, under each limit on constants. */
export function ConstantEdge({ model }: { readonly model: JudgedModel }): JSX.Element {
  const [exponent, setExponent] = useState(Number(model.settings[0]));
  const { picture, shown, status } = useComputed(model.first, exponent, (run) =>
    judge(run, model.source, [String(exponent)]),
  );
  const [[bits, leastResult]] = tagged(picture.rows, "sum");
  const promised = { isAccepted: true, text: leastResult };
  const [integer, float] = picture.verdicts;
  const controls = (
    <>
      <Slider label="Exponent" min={1} max={LARGEST_EXPONENT} value={exponent} onChange={setExponent} />
      <Presets options={PRESETS} value={exponent} onChange={setExponent} />
    </>
  );
  const caption = (
    <>
      10<sup>{shown}</sup> + 1 takes {bits} bits. {summary(promised, integer, float)}
    </>
  );
  return (
    <Figure label="Where constants stop being exact" controls={controls} status={status} caption={caption}>
      <div class="figure-stack">
        <div>
          <code>
            1e{shown} + 1 - 1e{shown}
          </code>
        </div>
        <Lane
          heading="With the least precision that Go allows"
          edge={256}
          fallback={256}
          bits={bits}
          verdict={promised}
        />
        <Lane
          heading="Standard compiler, written out as integers"
          edge={512}
          fallback={0}
          bits={bits}
          verdict={integer}
        />
        <Lane heading="Standard compiler, as floats" edge={4096} fallback={512} bits={bits} verdict={float} />
      </div>
    </Figure>
  );
}
