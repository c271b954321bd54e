import { shortened } from "../explain/wording.ts";
import { add, divide, fraction, negate } from "../number/fraction.ts";
import type { FormatName } from "./formats.ts";
import { finite } from "./quantity.ts";
import { type Choice, type Reading, refusal, type Remark, remark } from "./reading.ts";
import { scaled } from "./scaled.ts";
import { ungroup } from "./separators.ts";

// Each of these returns undefined for a text that is not of its shape.

const DECIMAL = /^([+-]?) ?([\d.,][\d.,_' ]*?)(?: ?(?:e|[×x*·] ?10\^)([+-]?\d[\d_]*))?$/i;
const SHOWN_LENGTH = 32;

/** "0.1", "-1,5e3", "1 000.5", "6.02 × 10^23". */
export function readDecimal(text: string, format: FormatName): Reading | undefined {
  const match = DECIMAL.exec(text);
  if (!match || !/\d/.test(match[2])) return undefined;
  const [, sign, written] = match;
  const exponent = match.at(3)?.replaceAll("_", "");
  const whole = (digits: string): string => sign + digits + (exponent ? `e${exponent}` : "");
  const choice = (digits: string): Choice => ({ label: `Read as ${whole(digits)}`, text: whole(digits), format });

  const digits = ungroup(written);
  if (digits.kind === "malformed") return refusal(digits.cause);
  if (digits.kind === "ambiguous") {
    return refusal(
      `${written} could mean two things: a comma groups thousands in some countries, and is the decimal mark in others.`,
      choice(digits.asGrouped),
      choice(digits.asDecimal.replace(/\.?0+$/, "")),
    );
  }

  const { plain, explanation } = digits;
  const [units, places = ""] = plain.split(".");
  const quantity = scaled(sign === "-", BigInt(units + places), 10, Number(exponent ?? 0) - places.length);
  const readAs = `Read as ${shortened(whole(plain), SHOWN_LENGTH)}`;
  let doubt: Remark | undefined;
  if (explanation) doubt = remark(`${readAs}: ${explanation}.`);
  else if (!exponent && /^0\d+$/.test(plain)) doubt = leadingZero(sign, plain, format);
  else if (!exponent && /^[1-9]\d{0,2}\.\d00$/.test(plain)) {
    doubt = remark("The point was read as the decimal mark, as Go reads it.", choice(units + places));
  }
  return { kind: "value", quantity, remark: doubt };
}

function leadingZero(sign: string, digits: string, format: FormatName): Remark | undefined {
  if (/^0+[0-7]$/.test(digits)) return undefined;
  const opening = "Read as decimal. In Go source a leading zero means octal";
  if (/[89]/.test(digits)) return remark(`${opening}, so this would not compile.`);
  const octal = shortened(sign + BigInt(`0o${digits}`), SHOWN_LENGTH);
  return remark(`${opening}, which makes this ${octal}.`, {
    label: "Read as octal",
    text: `${sign}0o${digits.slice(1)}`,
    format,
  });
}

function asGo(text: string, format: FormatName): Choice {
  return { label: "Evaluate as Go", text: `(${text})`, format };
}

/** "1/3", "-22 / 7", "1 1/2", "1.5/1e3". */
export function readFraction(text: string, format: FormatName): Reading | undefined {
  const match = /^([+-]?)(?:(\d+) (?=\d{1,2}\/\d+$))?([^/]+?) ?\/ ?([^/]+)$/.exec(text);
  if (!match) return undefined;
  const [, sign, , above, below] = match;
  const units = match.at(2);
  const [top, bottom] = [above, below].map((part) => readDecimal(part, format));
  if (!top || !bottom) return undefined;
  if (top.kind !== "value" || bottom.kind !== "value") {
    return refusal("Write both parts of the fraction without separators, as in 1000/3.");
  }
  const [dividend, divisor] = [top.quantity, bottom.quantity];
  if (dividend.kind !== "finite" || divisor.kind !== "finite" || dividend.isStandIn || divisor.isStandIn) {
    return refusal("A part of this fraction is too far out to divide. Keep its exponent within ±5000.");
  }
  if (divisor.exact.numerator === 0n) {
    const result = dividend.exact.numerator === 0n ? "NaN" : `${sign || "+"}Inf`;
    return refusal(`A fraction cannot have zero below the line. Dividing floats this way gives ${result}.`, {
      label: `Show ${result}`,
      text: result,
      format,
    });
  }

  const size = add(fraction(BigInt(units ?? 0)), divide(dividend.exact, divisor.exact));
  const quantity = finite(sign === "-" ? negate(size) : size);
  const goDiffers = !units && /^\d+$/.test(above + below) && size.denominator !== 1n;
  const doubt = goDiffers
    ? remark("Read as an exact fraction. Go would divide these as integers.", asGo(text, format))
    : (top.remark ?? bottom.remark) && remark("Read as an exact fraction of two decimal numbers.");
  return { kind: "value", quantity, remark: doubt };
}

/** "2^53", "-10**-5". */
export function readPower(text: string, format: FormatName): Reading | undefined {
  const match = /^([+-]?)(2|10) ?(\^|\*\*) ?([+-]?\d+)$/.exec(text);
  if (!match) return undefined;
  const [, sign, base, operator, exponent] = match;
  return {
    kind: "value",
    quantity: scaled(sign === "-", 1n, base === "2" ? 2 : 10, Number(exponent)),
    remark:
      operator === "^"
        ? remark("Read as a power. In Go, ^ is exclusive or.", asGo(text, format))
        : remark("Read as a power. Go has no ** operator."),
  };
}
