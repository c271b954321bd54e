import { counted } from "../explain/wording.ts";
import { formatFloat } from "../number/float-text.ts";
import { nearestNumber } from "../number/native-float.ts";
import { isRunnable, preparing } from "../pipeline.ts";
import type { RunOptions } from "../result.ts";
import { idealResult } from "../run/trace/ideals.ts";
import { idealOf, storedOf } from "../run/trace/shadows.ts";
import { TraceEnded } from "../run/trace/tracer.ts";
import { positionAt } from "../syntax/source.ts";
import { analyse } from "./analyse.ts";
import type { Followed } from "./evidence.ts";
import type { ChainLink, Selection, ValueExplanation } from "./explanation.ts";
import { idealText, isRight, valueText } from "./ideal-queries.ts";
import { operationText, storedText } from "./wording.ts";

const MOST_LINKS = 40;
const DIGITS = 40;

export async function explainValue(
  source: string,
  selection: Selection,
  options: RunOptions,
): Promise<ValueExplanation | undefined> {
  const prepared = await preparing(source, options);
  if (!isRunnable(prepared)) return undefined;
  let shadow: Followed | undefined;
  const { printing } = analyse(source, prepared, options, false, (index, site, _losses, _result, frame) => {
    if (selection.kind !== "variable" || index !== selection.step) return;
    shadow = site.shadowNamed(frame, selection.name);
    throw new TraceEnded();
  });
  if (selection.kind === "printed")
    shadow = printing.numbers.find(
      ({ range }) => range.start <= selection.offset && selection.offset < range.end,
    )?.shadow;
  return shadow && { ...accuracyOf(shadow), ...chainOf(source, shadow) };
}

function accuracyOf(shadow: Followed): Omit<ValueExplanation, "chain" | "isChainComplete"> {
  const facts = {
    typeName: shadow.type.name,
    text:
      shadow.type.kind === "float" ? formatFloat(Number(shadow.value), "g", -1, shadow.type.bits) : valueText(shadow),
    stored: storedText(shadow, DIGITS),
  };
  const [exact, text] = [idealOf(shadow), idealText(shadow, DIGITS)];
  if (!exact || !text)
    return { ...facts, summary: `It is ${facts.text}. What exact arithmetic would give is not known.` };
  const ideal = { text, precision: exact.isRounded ? "high" : "exact" } as const;
  if (isRight(shadow))
    return { ...facts, ideal, correctDigits: "all", summary: `It is ${facts.text}, just as exact arithmetic gives.` };
  const relative = idealResult("/", idealResult("-", storedOf(shadow), exact), exact);
  const digits = relative ? Math.floor(-Math.log10(Math.abs(nearestNumber(relative)))) : 0;
  const correctDigits = Math.min(Math.max(digits, 0), DIGITS);
  const arithmetic = exact.isRounded ? "High-precision" : "Exact";
  const summary = `It is ${facts.text}. ${arithmetic} arithmetic gives ${idealText(shadow)}, so it is good to ${counted(correctDigits, "digit")}.`;
  return { ...facts, ideal, correctDigits, summary };
}

function chainOf(source: string, last: Followed): Pick<ValueExplanation, "chain" | "isChainComplete"> {
  const culprits = [...(last.suspects ?? []), ...(last.blame ? [last.blame.incident] : [])].map(({ shadow }) => shadow);
  const reached = new Set([last, ...culprits]);
  const chain: ChainLink[] = [];
  let isChainComplete = true;
  for (const shadow of reached) {
    const isLossy = shadow.losses.length > 0 || culprits.includes(shadow);
    if (!shadow.site || (shadow.operation === "constant" && !isLossy)) continue;
    // Far back in a long run, an operation has forgotten its operands.
    const isForgotten = shadow.inputs.length === 0 && /^(\W+|convert|negate|complement)$/.test(shadow.operation);
    if (isForgotten || chain.length === MOST_LINKS) {
      isChainComplete = false;
      continue;
    }
    const { start, end } = shadow.site.span;
    const outcome =
      shadow.operation === "constant" ? `is stored as ${storedText(shadow, 22)}` : `gives ${valueText(shadow)}`;
    chain.push({
      step: shadow.step,
      span: { start, end },
      line: positionAt(source, start).line,
      text: `${operationText(shadow)} ${outcome}`,
      isLossy,
    });
    for (const input of shadow.inputs) reached.add(input);
  }
  return { chain: chain.sort((a, b) => a.step - b.step), isChainComplete };
}
