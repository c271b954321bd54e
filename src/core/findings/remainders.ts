import { type Followed, hasAncestor, type Incident } from "./evidence.ts";
import { valueText } from "./ideal-queries.ts";
import type { Ledger } from "./ledger.ts";
import { operationText } from "./wording.ts";
import type { Writing } from "./writing.ts";

const SIGN_APART = "Print the sign yourself, and divide the absolute value.";
const STAY_UNSIGNED = "Take the remainder while the number is still unsigned, and convert that.";
const FIRST_CHARACTERS = /^'[aA0]'$/;
const HASH_DEPTH = 5;
const MOST_DIVISIONS = 50_000;

/** The number itself, then each that it was converted from. */
function conversionsOf(shadow: Followed): Followed[] {
  const from = shadow.operation === "convert" ? shadow.inputs.at(0) : undefined;
  return from ? [shadow, ...conversionsOf(from)] : [shadow];
}

/** The `%` or `math.Mod` that made this number, if it is negative though the divisor is not. */
function negativeRemainder(shadow: Followed): Followed | undefined {
  if (!(Number(shadow.value) < 0) || shadow.suspects) return undefined;
  return conversionsOf(shadow).find(
    ({ operation, inputs }) => (operation === "%" || operation === "math.Mod") && Number(inputs.at(1)?.value) > 0,
  );
}

function incidentOf(remainder: Followed, suggestion: string | undefined): Incident {
  const gives = `${operationText(remainder)} gives ${valueText(remainder)}`;
  const flip = conversionsOf(remainder.inputs[0]).find(
    ({ operation, losses }) => operation === "convert" && losses.includes("wrapped"),
  );
  if (flip) {
    const message = `${operationText(flip)} gives ${valueText(flip)}, because the top bit now counts as negative. A remainder keeps that sign, so ${gives}.`;
    return { kind: "sign-change", shadow: flip, message, suggestion: STAY_UNSIGNED };
  }
  const isWrapped = ({ isBits, losses }: Followed): boolean => isBits === true || losses.includes("wrapped");
  const origin = hasAncestor(remainder, HASH_DEPTH, isWrapped)
    ? " That number has wrapped around, which leaves a signed hash negative half of the time."
    : "";
  const message = `${gives}: in Go a remainder takes the sign of the number that is divided.${origin}`;
  return { kind: "negative-remainder", shadow: remainder, message, suggestion };
}

const operandsText = ({ inputs }: Followed): string => inputs.map(valueText).join();

/** A negative remainder is exact, so no ideal shows it to be wrong. Only its use can. */
export class Remainders {
  private readonly ledger: Ledger;
  private readonly writing: Writing;
  /** The operands of each division of a negative number. */
  private readonly divisions: Set<string> = new Set();
  /** Remainders whose sign the program has tested. */
  private readonly expected: WeakSet<Followed> = new WeakSet();

  constructor(ledger: Ledger, writing: Writing) {
    [this.ledger, this.writing] = [ledger, writing];
  }

  computed(shadow: Followed): void {
    const { operation, inputs } = shadow;
    if (operation === "/" && Number(inputs[0].value) < 0 && this.divisions.size < MOST_DIVISIONS)
      this.divisions.add(operandsText(shadow));
    const at = operation === "+" ? inputs.findIndex(negativeRemainder) : -1;
    const first = at < 0 ? "" : this.writing.sourceOf(inputs[1 - at]);
    if (FIRST_CHARACTERS.test(first))
      this.blame(inputs[at], `Added to ${first}, it gives a character before that one.`);
  }

  /** `n%2 == 1` is false for a negative odd number. */
  compared({ inputs, operation, value }: Followed): void {
    const at = inputs.findIndex(negativeRemainder);
    const remainder = at < 0 ? undefined : negativeRemainder(inputs[at]);
    if (!remainder) return;
    const other = Number(inputs[1 - at].value);
    const isEquality = operation === "==" || operation === "!=";
    if (other < 0 || (other === 0 && !isEquality)) this.expected.add(remainder);
    else if (isEquality && Number(remainder.value) + Number(remainder.inputs[1].value) === other)
      this.blame(remainder, `That makes ${inputs.map(valueText).join(` ${operation} `)} ${value === true}.`);
  }

  used(key: Followed): void {
    this.blame(key, "It is then used as an index or a length.");
  }

  /** Beside its quotient, a remainder surprises only where its sign lands inside a number, as in "-12.-50". */
  printed(shadow: Followed, textBefore: string): void {
    const remainder = negativeRemainder(shadow);
    if (!remainder) return;
    const whole = /-?\d+[.,:]$/.exec(textBefore)?.[0];
    if (!this.divisions.has(operandsText(remainder))) this.blame(shadow, `The program prints ${valueText(shadow)}.`);
    else if (whole) this.blame(shadow, `The program prints ${whole}${valueText(shadow)}.`, SIGN_APART);
  }

  private blame(shadow: Followed, effect: string, suggestion?: string): void {
    const remainder = negativeRemainder(shadow);
    if (!remainder) return;
    const incident = { ...incidentOf(remainder, suggestion), isExcused: (): boolean => this.expected.has(remainder) };
    this.ledger.confirm(this.ledger.add(incident), effect);
  }
}
