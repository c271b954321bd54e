import type { Ideal } from "../run/trace/ideals.ts";
import type { Shadow } from "../run/trace/shadows.ts";
import type { FindingKind } from "./explanation.ts";

/** Something that happened to a number. It becomes a cause only if its effect is seen. */
export interface Incident {
  readonly kind: FindingKind;
  /** Its site and step say where. */
  readonly shadow: Followed;
  /** For what cannot be told from the shadow alone. */
  readonly message?: string;
  readonly lesson?: string;
  readonly suggestion?: string;
  /** Asked when the run is over: whether the program showed that it knew. */
  readonly isExcused?: () => boolean;
}

/** A shadow, with what the analysis adds to it. */
export interface Followed extends Shadow {
  /** Incidents that changed this value outright. */
  suspects?: readonly Incident[];
  /** Incidents that matter only if the value goes on to a float or a product, such as a dropped remainder. */
  latent?: { readonly incident: Incident; readonly meant: Ideal | undefined };
  /** The largest contributor to a float's rounding error. */
  blame?: Blame;
  /** A hash, or other bits that stand for no quantity. */
  isBits?: boolean;
  /** The size of a difference, which a program takes when it expects an error. */
  isResidual?: boolean;
}

export interface Blame {
  readonly incident: Incident;
  /** Roughly how much of the error it accounts for. */
  readonly weight: number;
  /** A written-out quantity vanished, which is news however small the relative error. */
  readonly isBlatant: boolean;
}

/** The kinds in which an integer loses bits. */
export const WRAPPING: RegExp = /wrap-around|narrowing|sign-change|shifted-out/;

/** A shift that kept nothing is a mistake even among deliberate work on bits. */
export function isShiftedAway({ kind, shadow }: Incident): boolean {
  return kind === "shifted-out" && shadow.value === 0;
}

const MOST_SUSPECTS = 4;

/** The earliest are kept, one for each place. */
export function suspectsOf(inputs: readonly Followed[], added?: Incident): readonly Incident[] | undefined {
  let all: readonly Incident[] | undefined;
  for (const { suspects } of inputs) if (suspects) all = all ? suspects.reduce(including, all) : suspects;
  return added ? including(all ?? [], added) : all;
}

function including(all: readonly Incident[], incident: Incident): readonly Incident[] {
  const isKnown = all.some(({ shadow }) => shadow.site === incident.shadow.site);
  return isKnown || all.length >= MOST_SUSPECTS ? all : [...all, incident];
}

export function hasAncestor(shadow: Followed, depth: number, test: (ancestor: Followed) => boolean): boolean {
  return depth > 0 && shadow.inputs.some((input) => test(input) || hasAncestor(input, depth - 1, test));
}
