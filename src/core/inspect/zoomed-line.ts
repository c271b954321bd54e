import { decimalText } from "../explain/decimals.ts";
import { signedShare } from "../explain/number-lines.ts";
import type { Line, LineMark } from "../explain/view.ts";
import { counted, paragraph, power } from "../explain/wording.ts";
import { abs, floor, type Fraction, trailingZeros } from "../number/fraction.ts";
import { errorInGaps } from "./accuracy.ts";
import type { NumberFormat } from "./formats.ts";
import { type Ladder, ladderOf } from "./ladder.ts";
import type { Subject } from "./subject.ts";
import { shortestText } from "./value-text.ts";

export interface ZoomedLine extends Line {
  readonly caption: string;
}

/** Places on the line are counted in these steps, finer than a screen's pixels. */
const STEPS = 3072n;
/** At zoom 0 a neighbour is a third of the line away from the centre. */
const STEPS_PER_GAP_BITS = 10;
/** Ticks nearer together than this are left out. */
const TICK_STEPS = 6n;
/** Up to this zoom every value gets a tick. */
const LAST_FULL_ZOOM = 4;
/** Nearer than this to the stored value, the typed one's ring would cover it. */
const CLEARANCE = 0.024;

/** A stretch of the number line, centred on the stored value. */
interface Stretch {
  readonly stepOf: (value: Fraction) => bigint;
  /** Not in lowest terms, which would be slow to find with a binary128's 16,000 bits. */
  readonly valueAt: (step: bigint) => Fraction;
}

/** Each level doubles what the line spans. The last shows several powers of two, or most of an integer's range. */
export function farthestZoom(format: NumberFormat): number {
  return format.kind === "float" ? format.fractionBits + 4 : format.bits - 1;
}

function stretchAround(centre: Fraction, stepExponent: number): Stretch {
  const [up, down] = [BigInt(Math.max(stepExponent, 0)), BigInt(Math.max(-stepExponent, 0))];
  const inSteps = ({ numerator, denominator }: Fraction): Fraction => ({
    numerator: numerator << down,
    denominator: denominator << up,
  });
  const first = floor(inSteps(centre)) - STEPS / 2n;
  return {
    stepOf: (value) => floor(inSteps(value)) - first,
    valueAt: (step) => ({ numerator: (first + step) << up, denominator: 1n << down }),
  };
}

function placeOf(step: bigint): number {
  return Number(step) / Number(STEPS);
}

/** The rungs in view that are multiples of the stride, as far as there is room to draw them. */
function ticksIn(stretch: Stretch, ladder: Ladder, stride: bigint): { rung: bigint; at: number }[] {
  const ticks = [];
  for (let from = 0n; from <= STEPS;) {
    const first = ladder.rungFrom(stretch.valueAt(from));
    const rung = -floor({ numerator: -(first < ladder.lowest ? ladder.lowest : first), denominator: stride }) * stride;
    const step = rung > ladder.highest ? undefined : stretch.stepOf(ladder.valueAt(rung));
    if (step === undefined || step > STEPS) break;
    ticks.push({ rung, at: placeOf(step) });
    from = step + TICK_STEPS;
  }
  return ticks;
}

function typedMarks({ typed, stored, format }: Subject, stretch: Stretch): ZoomedLine {
  const isNear = typed && typed.fate !== "exact" && typed.fate !== "wraps";
  if (!isNear || typed.quantity.kind !== "finite" || typed.quantity.isStandIn || stored.kind !== "finite") {
    return { marks: [], caption: "" };
  }
  const error = errorInGaps(typed.quantity.exact, stored.exact, format);
  const distance = Math.abs(placeOf(stretch.stepOf(typed.quantity.exact)) - 0.5);
  const at = 0.5 + Math.max(distance, CLEARANCE) * (error.numerator < 0n ? 1 : -1);
  return {
    marks: [{ at, role: "exact", label: "typed" }],
    arrow: { from: at, to: 0.5, label: signedShare(error) + (format.kind === "float" ? " ulp" : "") },
    caption: distance < CLEARANCE / 2 ? "The ring is even nearer than drawn." : "",
  };
}

/** The value itself where that is short or its first digits tell it from the centre's, and otherwise its distance. */
function farLabel(rung: bigint, own: bigint, ladder: Ladder, format: NumberFormat): string {
  const text = shortestText(ladder.patternAt(rung), format);
  if (text.length <= 9) return text;
  const [rough, roughOwn] = [rung, own].map((each) => decimalText(ladder.valueAt(each), 3));
  if (rough !== roughOwn) return rough;
  const count = abs(rung - own);
  return `${decimalText({ numerator: count, denominator: 1n }, count < 10_000n ? 4 : 2)} ${rung < own ? "below" : "above"}`;
}

/** Undefined for an infinity or a NaN, which have no place on it. */
export function zoomedLine(subject: Subject, zoom: number): ZoomedLine | undefined {
  const { format, pattern, stored } = subject;
  if (stored.kind !== "finite") return undefined;
  const ladder = ladderOf(format);
  const own = ladder.rungOf(pattern);
  const gap = Math.max(ladder.gapAbove(own), ladder.gapAbove(own - 1n));
  const stretch = stretchAround(stored.exact, gap + zoom - STEPS_PER_GAP_BITS);
  // At least eight ticks from one power of two to the next keep the doubling visible.
  const widestStride = format.kind === "float" ? format.fractionBits - 3 : format.bits;
  const strideBits = Math.min(Math.max(zoom - LAST_FULL_ZOOM, 0), widestStride);
  const ticks = ticksIn(stretch, ladder, 1n << BigInt(strideBits));
  const centre: LineMark = { at: 0.5, role: "stored", label: "stored" };
  const noun = format.kind === "float" ? "float" : "integer";

  if (zoom === 0) {
    const typed = typedMarks(subject, stretch);
    const neighbours = ticks
      .filter(({ rung }) => abs(rung - own) === 1n)
      .map(({ rung, at }): LineMark => ({ at, role: "neighbour", label: rung < own ? "previous" : "next" }));
    return {
      ...typed,
      marks: [centre, ...neighbours, ...typed.marks],
      ticks: ticks.map(({ at }) => at),
      caption: paragraph(`No ${format.name} lies between these.`, typed.caption),
    };
  }

  // Ticks crowd around zero, so its own may have been left out.
  const places = [...ticks, { rung: 0n, at: placeOf(stretch.stepOf(ladder.valueAt(0n))) }];
  const landmarks = [0.2, 0.8]
    .map((middle) => places.filter(({ rung, at }) => Math.abs(at - middle) < (rung === 0n ? 0.18 : 0.08)))
    .flatMap((side) => side.toSorted((a, b) => roundness(b.rung) - roundness(a.rung)).slice(0, 1))
    .map(({ rung, at }): LineMark => ({ at, role: "neighbour", label: farLabel(rung, own, ladder, format) }));
  const stride = strideBits <= 10 ? counted(2 ** strideBits, noun) : `${power(2, strideBits)} ${noun}s`;
  const gaps = new Set(ticks.slice(0, -1).map(({ rung }) => ladder.gapAbove(rung)));
  return {
    marks: [centre, ...landmarks],
    ticks: ticks.map(({ at }) => at),
    caption: paragraph(
      strideBits === 0 ? `Every ${noun} has a tick.` : `One tick for every ${stride}.`,
      gaps.size > 1 && "The gaps double at each power of two.",
    ),
  };
}

/** Zero is the roundest of all, and then come the powers of two. */
function roundness(rung: bigint): number {
  return rung === 0n ? Number.MAX_SAFE_INTEGER : trailingZeros(rung);
}
