import type { Constant } from "../check/constant.ts";
import { isFraction } from "../check/real.ts";
import { typeText } from "../check/type-text.ts";
import { paragraph, shortened, withArticle } from "../explain/wording.ts";
import { abs, fraction } from "../number/fraction.ts";
import { prepare } from "../prepare.ts";
import type { Outcome } from "../result.ts";
import type { NumberDatum } from "../run/step.ts";
import { traceProgram, traceWindow } from "../traced-runs.ts";
import { formatNamed } from "./formats.ts";
import { finite, type Quantity } from "./quantity.ts";
import { type Reading, refusal, remark } from "./reading.ts";
import { scaled } from "./scaled.ts";
import { quantityOf } from "./storing.ts";
import { shortestText } from "./value-text.ts";

const LONGEST_MESSAGE = 200;
const CONSTANT_OPENING = "const _ = ";

function quantityOfConstant(constant: Constant | undefined): Quantity | undefined {
  if (constant?.kind === "int") return finite(fraction(constant.value));
  if (constant?.kind !== "float") return undefined;
  const { value } = constant;
  return isFraction(value) ? finite(value) : scaled(value.mantissa < 0n, abs(value.mantissa), 2, value.exponent);
}

function caveatOf(source: string): string | undefined {
  if (/[\w)] ?\^/.test(source)) return "In Go, ^ is exclusive or, not a power.";
  return /(?<![\w.])0[0-7_]*[1-7][0-7]+(?![\w.])/.test(source) ? "In Go, a leading zero means octal." : undefined;
}

/** Printing an untyped constant would first round it to a float64, or refuse it as an int. */
async function untypedConstant(source: string): Promise<Reading | undefined> {
  const text = CONSTANT_OPENING + source;
  const { program, errors } = await prepare(text, "amd64");
  if (!program || errors.length > 0) return undefined;
  const facts = [...program.facts].find(
    ([{ start, end }]) => start === CONSTANT_OPENING.length && /^[\s;]*(\/\/.*)?$/.test(text.slice(end)),
  )?.[1];
  const quantity = quantityOfConstant(facts?.constant);
  if (!facts || !quantity || !typeText(facts.type).startsWith("untyped")) return undefined;
  const opening = `Go makes this an ${typeText(facts.type)} constant, which is not rounded until it is stored.`;
  const division = facts.constant?.kind === "int" && source.includes("/") && "Dividing integers drops the remainder.";
  return { kind: "value", quantity, remark: remark(paragraph(opening, division, caveatOf(source))) };
}

function failureOf(outcome: Outcome): string | undefined {
  switch (outcome.kind) {
    case "ran":
      return undefined;
    case "compile-error":
      return `That is not a number, and Go refuses it: ${outcome.errors[0].message}`;
    case "panic":
      return `Go stops with ${outcome.message}`;
    case "unsupported":
      return outcome.at.message;
    case "limit":
      return outcome.message;
  }
}

function readingOfDatum(datum: NumberDatum, caveats: readonly (string | undefined)[]): Reading {
  const { type } = datum;
  const format = formatNamed(`${type.kind === "float" ? "float" : type.signed ? "int" : "uint"}${type.bits}`);
  const pattern = datum.kind === "float" ? datum.bits : BigInt.asUintN(type.bits, datum.value);
  const opening = `Go on amd64 gives ${withArticle(type.name)}, ${shortestText(pattern, format)}.`;
  return {
    kind: "value",
    quantity: quantityOf(pattern, format),
    computed: { format: format.name, pattern },
    remark: remark(paragraph(opening, ...caveats)),
  };
}

/** The value of a Go expression, or of statements that end in one. */
export async function evaluateExpression(source: string): Promise<Reading> {
  const { result, stepCount } = await traceProgram(source);
  const { outcome } = result;
  const isJudged = outcome.kind === "ran" || outcome.kind === "compile-error";
  const constant = isJudged ? await untypedConstant(source) : undefined;
  if (constant) return constant;
  const failure = failureOf(outcome);
  if (failure) return refusal(shortened(failure, LONGEST_MESSAGE));

  // A fragment prints its last expression, so the value is the operand of the last step.
  const action = (await traceWindow(source, Math.max(stepCount - 1, 0), 1)).steps.at(0)?.action;
  const operands = action?.kind === "library-call" && action.name === "fmt.Println" ? action.arguments : [];
  const datum = operands.at(0)?.datum;
  if (!datum) return refusal("That Go code does not end in an expression with a value.");
  if (datum.kind === "other" || datum.kind === "constant") {
    const message = `Go gives ${withArticle(datum.typeName)}, not an integer or a float: ${datum.text}`;
    return refusal(shortened(message, LONGEST_MESSAGE));
  }
  const others =
    operands.length > 1 ? `That is the first of: ${shortened(result.stdout.trim(), LONGEST_MESSAGE)}` : undefined;
  return readingOfDatum(datum, [caveatOf(source), others]);
}
