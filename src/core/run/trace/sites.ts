import type { Variable } from "../../check/entities.ts";
import { typeText } from "../../check/type-text.ts";
import type { Fraction } from "../../number/fraction.ts";
import type { Span } from "../../syntax/source.ts";
import { type Compiled, concrete, type Context } from "../compile/context.ts";
import { accessVariable } from "../compile/variables.ts";
import type { Frame } from "../machine.ts";
import type { Operand } from "../step.ts";
import type { Value } from "../values.ts";
import { datumOf } from "./data.ts";
import type { Site, Tracer } from "./tracer.ts";
import { valueText } from "./value-text.ts";

/** More would not fit beside the code. The newest are kept. */
const MOST_VARIABLES = 24;

/** Reads a variable without disturbing the ideals. */
export function peek(context: Context, variable: Variable, frame: Frame): Value {
  return accessVariable(context, variable, (cells, index) => cells[index])(frame, null);
}

/** A site that sees the variables now in scope. */
export function siteAt(context: Context, span: Span): Site {
  const { visible, captures, run } = context;
  return {
    span,
    variables(frame) {
      const byName = new Map<string, Variable>();
      const offer = (variable: Variable): void => {
        if (!byName.has(variable.name) && byName.size < MOST_VARIABLES) byName.set(variable.name, variable);
      };
      for (let link = visible; link && byName.size < MOST_VARIABLES; link = link.older) offer(link.variable);
      for (const { variable } of captures) offer(variable);
      for (const variable of [...run.globals.keys()].reverse()) if (variable.packagePath === "main") offer(variable);
      return [...byName.values()].reverse().map((variable) => {
        const type = concrete(context, variable.type);
        const text = valueText(run.libraries.host, peek(context, variable, frame), type);
        return { name: variable.name, typeName: typeText(type), text };
      });
    },
  };
}

export function operandOf(
  context: Context,
  tracer: Tracer,
  { span, type }: Omit<Compiled, "evaluate">,
  value: Value,
  ideal?: Fraction,
): Operand {
  return { source: tracer.sourceOf(span), datum: datumOf(context.run.libraries.host, value, type, ideal) };
}
