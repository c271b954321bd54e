import type { Variable } from "../../check/entities.ts";
import { typeText } from "../../check/type-text.ts";
import type { Span } from "../../syntax/source.ts";
import type { Compiled, Context } from "../compile/context.ts";
import { accessVariable } from "../compile/variables.ts";
import { concrete } from "../instantiation.ts";
import type { Frame } from "../machine.ts";
import type { NumberDatum, Operand } from "../step.ts";
import { Boxed, type Value } from "../values.ts";
import { datumOf, numberTypeOf } from "./data.ts";
import { givenShadow, type Shadow } from "./shadows.ts";
import type { Site, Tracer } from "./tracer.ts";
import { valueText } from "./value-text.ts";

/** More would not fit beside the code. The newest are kept. */
const MOST_VARIABLES = 24;

/** Reads a variable without disturbing the shadows. */
export function peek(context: Context, variable: Variable, frame: Frame): Value {
  return accessVariable(context, variable, (cells, index) => cells[index])(frame, null);
}

/** A site that sees the variables now in scope. */
export function siteAt(context: Context, span: Span): Site {
  const { visible, captures, run } = context;

  function inScope(): Map<string, Variable> {
    const byName = new Map<string, Variable>();
    const offer = (variable: Variable): void => {
      if (!byName.has(variable.name) && byName.size < MOST_VARIABLES) byName.set(variable.name, variable);
    };
    for (let link = visible; link && byName.size < MOST_VARIABLES; link = link.older) offer(link.variable);
    for (const { variable } of captures) offer(variable);
    for (const variable of [...run.globals.keys()].reverse()) if (variable.packagePath === "main") offer(variable);
    return byName;
  }

  return {
    span,
    variables: (frame) =>
      [...inScope().values()].reverse().map((variable) => {
        const type = concrete(context, variable.type);
        const text = valueText(run.libraries.host, peek(context, variable, frame), type);
        return { name: variable.name, typeName: typeText(type), text };
      }),
    shadowNamed(frame, name) {
      const variable = inScope().get(name);
      if (!variable) return undefined;
      const held = peek(context, variable, frame);
      const { value, type } = held instanceof Boxed ? held : { value: held, type: concrete(context, variable.type) };
      const numberType = numberTypeOf(type, run.target);
      const known = accessVariable(context, variable, (cells, index) => run.tracer?.shadows.at(cells, index));
      return numberType && (known(frame, null) ?? givenShadow(value, numberType));
    },
  };
}

export function operandOf(
  context: Context,
  tracer: Tracer,
  { span, type }: Omit<Compiled, "evaluate">,
  value: Value,
  shadow?: Shadow,
): Operand {
  return { source: tracer.sourceOf(span), datum: datumOf(context.run.libraries.host, value, type, shadow) };
}

/** The 1 of `x++` is written nowhere. */
export function numberOperand(tracer: Tracer, { span }: Compiled, datum: NumberDatum): Operand<NumberDatum> {
  return { source: tracer.sourceOf(span) || "1", datum };
}
