import { abs, fraction, truncate } from "../number/fraction.ts";
import type { Integer } from "../number/integer.ts";
import type { FloatOperator } from "../run/float-arithmetic.ts";
import { boundedIdeal, type Ideal, idealResult, negatedIdeal } from "../run/trace/ideals.ts";
import { idealOf } from "../run/trace/shadows.ts";
import { contains } from "../syntax/nodes.ts";
import { type Followed, hasAncestor, isShiftedAway, suspectsOf, WRAPPING } from "./evidence.ts";
import { isRight, settled } from "./ideal-queries.ts";
import type { Ledger } from "./ledger.ts";
import type { Writing } from "./writing.ts";

/** What a run has shown of its intentions. */
export interface Intentions {
  readonly ledger: Ledger;
  readonly writing: Writing;
  /** Numbers whose remainder or high bits were taken, so that the other part was not lost by accident. */
  readonly split: Set<string>;
}

const MOST_SPLITS = 50_000;

const BITWISE = /^([&|^]|&\^|>>|complement)$/;
const LEAST_MULTIPLIER = 17n;

const whole = ({ value }: Followed): bigint => BigInt(value as Integer);
const splitKey = ({ value }: Followed, operator: string, by: Integer): string => `${value as Integer}${operator}${by}`;

export function followInteger(intentions: Intentions, shadow: Followed): void {
  const { operation, losses } = shadow;
  const inputs: readonly Followed[] = shadow.inputs;
  const [a, b = a] = inputs;
  if (a.type.kind === "float") return followTruncation(intentions.ledger, shadow, a);
  if ((operation === "%" || operation === ">>") && intentions.split.size < MOST_SPLITS)
    intentions.split.add(splitKey(a, operation, b.value as Integer));
  if (operation === "^" && intentions.writing.isPower(shadow.site?.span, whole(a), whole(b))) {
    shadow.ideal = boundedIdeal(fraction(whole(a) ** whole(b)));
    shadow.suspects = suspectsOf(inputs, intentions.ledger.add({ kind: "xor-as-power", shadow }));
    return;
  }

  const isWrapped = losses.includes("wrapped");
  const isBits = operation !== "%" && operation !== "&" && (a.isBits || b.isBits);
  const mayMix = isWrapped || a.suspects !== undefined || b.suspects !== undefined;
  shadow.isBits = isBits || operation === "^" || operation === "complement" || (mayMix && isMixing(shadow));
  if (mayMix && (shadow.isBits || isDeliberate(intentions, shadow, a, b))) {
    shadow.suspects = suspectsOf(inputs)?.filter(({ kind }) => !WRAPPING.test(kind));
    if (shadow.suspects?.length) shadow.ideal = undefined;
    else shadow.suspects = undefined;
    return;
  }
  if (isWrapped || a.ideal !== "same" || b.ideal !== "same") {
    shadow.ideal = integerIdeal(operation, idealOf(a), idealOf(b));
    if (isRight(shadow)) shadow.ideal = "same";
    else shadow.suspects = suspectsOf(inputs);
  }
  if (
    isWrapped &&
    shadow.ideal !== "same" &&
    !shadow.suspects?.some(({ kind }) => WRAPPING.test(kind) && operation === "convert")
  ) {
    const isNarrowed = operation === "convert" && a.type.bits > shadow.type.bits;
    const other = operation === "<<" ? "shifted-out" : operation === "convert" ? "sign-change" : "wrap-around";
    const isExcused = (): boolean => isNarrowed && intentions.split.has(splitKey(a, ">>", shadow.type.bits));
    shadow.suspects = suspectsOf(
      inputs,
      intentions.ledger.add({ kind: isNarrowed ? "narrowing" : other, shadow, isExcused }),
    );
  }
  followRemainder(intentions, shadow, a, b);
}

function integerIdeal(operation: string, a: Ideal | undefined, b: Ideal | undefined): Ideal | undefined {
  if (!a || !b || operation === "convert") return a && b;
  if (operation === "negate") return negatedIdeal(a);
  if (/^[-+*]$/.test(operation)) return idealResult(operation as FloatOperator, a, b);
  if (a.isRounded || b.isRounded) return undefined;
  const [x, y] = [a.numerator, b.numerator];
  if (operation === "/" || operation === "%") return y === 0n ? undefined : fraction(operation === "/" ? x / y : x % y);
  if (operation === "<<" || operation === ">>")
    return abs(y) > 1024n ? undefined : boundedIdeal(fraction(operation === "<<" ? x << y : x >> y));
  return fraction(operation === "&" ? x & y : operation === "|" ? x | y : x & ~y);
}

/** An odd factor that is no round number, which is what hashes and generators multiply by. */
function isMultiplier(factor: Followed): boolean {
  const size = abs(whole(factor));
  const isFixed = factor.inputs.length === 0 && factor.operation !== "given";
  return isFixed && size >= LEAST_MULTIPLIER && size % 2n === 1n && (size % 5n !== 0n || size > 65536n);
}

/** `h*31 + c` fed back into itself, `h<<5 + h`, or a product with a huge odd constant. */
function isMixing({ operation, inputs }: Followed): boolean {
  if (operation === "*")
    return inputs.some(
      (factor) => isMultiplier(factor) && abs(whole(factor)) > 1n << 24n && whole(factor) !== 1_000_000_007n,
    );
  if (operation !== "+" && operation !== "-") return false;
  return inputs.some((term, at) => {
    if (term.operation === "<<")
      return term.inputs[0].value === inputs[1 - at].value || hasAncestor(term, 6, ({ site }) => site === term.site);
    const factor = term.operation === "*" ? term.inputs.find(isMultiplier) : undefined;
    const isSameProduct = (older: Followed): boolean =>
      older.operation === "*" && older.inputs.some(({ value }) => value === factor?.value);
    return factor !== undefined && (abs(whole(factor)) > 65536n || hasAncestor(term, 4, isSameProduct));
  });
}

function isDeliberate({ writing }: Intentions, shadow: Followed, a: Followed, b: Followed): boolean {
  const { operation, type, site } = shadow;
  if (writing.speaksOfHashing(site?.span)) return true;
  // Package binary reads only unsigned numbers, so converting one is the way to read a signed one.
  const isReadSigned = a.operation.startsWith("binary.") && a.type.bits === type.bits;
  if (operation === "convert") return (BITWISE.test(a.operation) || isReadSigned) && a.ideal === "same";
  // The halves of a rotation are joined, but a shift that kept nothing is a mistake.
  if (operation === "|") return !suspectsOf([a, b])?.some(isShiftedAway);
  // The distance between two readings of a counter that has rolled over.
  const isCounter = operation === "-" && type.kind === "integer" && !type.signed && type.bits >= 16;
  return isCounter && !a.suspects && whole(b) > whole(a) && whole(shadow) < 1n << BigInt(type.bits - 4);
}

/** Carries what a quotient would have been with its remainder, in case it turns out to be wanted. */
function followRemainder({ ledger, split }: Intentions, shadow: Followed, a: Followed, b: Followed): void {
  const { operation, site } = shadow;
  const latent = a.latent ?? b.latent;
  if (operation === "convert") shadow.latent = latent;
  const isDivision = operation === "/" && shadow.losses.includes("truncated");
  if (!(latent ?? isDivision) || !/^[-+*/]$/.test(operation)) return;
  const meant = idealResult(operation as FloatOperator, a.latent?.meant ?? idealOf(a), b.latent?.meant ?? idealOf(b));
  if (!latent) {
    // Adding the divisor, or half of it, first is how a quotient is rounded up or to the nearest.
    const isRounder = (term: Followed): boolean =>
      term.type.kind === "integer" && [whole(b), whole(b) - 1n, whole(b) / 2n].includes(whole(term));
    if (/^[+-]$/.test(a.operation) && whole(b) > 3n && hasAncestor(a, 2, isRounder)) return;
    const isExcused = (): boolean => split.has(splitKey(a, "%", whole(b)));
    shadow.latent = { incident: ledger.add({ kind: "integer-division", shadow, isExcused }), meant };
    return;
  }
  shadow.latent = { incident: latent.incident, meant };
  const [quotient, factor] = a.latent ? [a, b] : [b, a];
  const { kind, shadow: origin } = latent.incident;
  const divisor = origin.inputs.at(1)?.value;
  // Multiplying back is the other way to find the remainder.
  if (operation === "*" && divisor === factor.value && split.size < MOST_SPLITS)
    split.add(splitKey(origin.inputs[0], "%", whole(factor)));
  const isAtOnce =
    site && origin.site && contains(site.span, origin.site.span) && divisor !== 2 && divisor !== factor.value;
  const isAlwaysZero = quotient.value === 0 && quotient.step === origin.step && divisor !== factor.value;
  const isScaled =
    kind === "duration" ||
    (origin.operation === "constant"
      ? isAlwaysZero
      : isAtOnce || (isAlwaysZero && ledger.placeOf(origin).passes === 1));
  if (operation !== "*" || !isScaled || !meant || truncate(meant) === whole(shadow)) return;
  shadow.ideal = fraction(truncate(meant));
  shadow.suspects = suspectsOf([shadow], latent.incident);
}

function followTruncation(ledger: Ledger, shadow: Followed, float: Followed): void {
  const ideal = idealOf(float);
  shadow.ideal = ideal && fraction(truncate(settled(ideal)));
  if (ideal && settled(ideal).denominator !== 1n) ledger.placeOf(shadow).cutsFractions = true;
  const isUnfit = shadow.losses.includes("machine-dependent");
  if (
    !isUnfit &&
    shadow.type.name === "time.Duration" &&
    Math.abs(Number(float.value)) < 1e5 &&
    shadow.losses.length > 0
  )
    shadow.latent = { incident: ledger.add({ kind: "duration", shadow }), meant: ideal };
  if (!isUnfit && isRight(shadow)) {
    shadow.ideal = "same";
    const isHalfAdded =
      float.operation === "+" && float.inputs.some(({ value, operation }) => value === 0.5 && operation === "constant");
    if (!isHalfAdded || Number(float.value) >= 0 || shadow.losses.length === 0) return;
    shadow.ideal = fraction(whole(shadow) - 1n);
    const message = `Adding 0.5 rounds only positive numbers. A conversion cuts toward zero, so this gives ${whole(shadow)}, not ${whole(shadow) - 1n}.`;
    shadow.suspects = [ledger.add({ kind: "truncation", shadow, message, lesson: "rounding" })];
  } else if (isUnfit) shadow.suspects = suspectsOf([float], ledger.add({ kind: "machine-dependent", shadow }));
  else followJump(ledger, shadow);
}

/** For a whole number that differs from the one that exact arithmetic lands on. */
export function followJump(ledger: Ledger, shadow: Followed): void {
  const inputs: readonly Followed[] = shadow.inputs;
  shadow.suspects = suspectsOf(inputs);
  if (shadow.suspects || !shadow.ideal) return;
  const { blame, value, type } = inputs[0];
  // A float this large has no fraction to cut off, so the harm was done before.
  const isWhole = Math.abs(Number(value)) >= 2 ** (type.bits === 32 ? 24 : 53);
  shadow.suspects = [
    blame && (blame.isBlatant || isWhole) ? blame.incident : ledger.add({ kind: "truncation", shadow }),
  ];
}
