import type { Variable } from "../../check/entities.ts";
import type { Type } from "../../check/types.ts";
import type { Fraction } from "../../number/fraction.ts";
import type { Span } from "../../syntax/source.ts";
import { type Compiled, concrete, type Context, type Evaluate, newSlot } from "../compile/context.ts";
import type { Frame } from "../machine.ts";
import type { Operand } from "../step.ts";
import type { Value } from "../values.ts";
import { datumOf } from "./data.ts";
import { libraryLosses, NO_LOSS } from "./losses.ts";
import { operandOf, peek, siteAt } from "./sites.ts";

/** A call of a library function or a built-in one. `compile` makes the call itself, from the values given. */
export function traceLibraryCall(
  context: Context,
  span: Span,
  name: string,
  values: readonly Compiled[],
  type: Type,
  compile: (values: readonly Compiled[]) => Evaluate,
): Evaluate {
  const { tracer, libraries } = context.run;
  if (!tracer) return compile(values);
  const site = siteAt(context, span);
  const slots = values.map(() => newSlot(context));
  const call = compile(values.map((value, at) => ({ ...value, evaluate: (frame) => frame[slots[at]] })));
  const resultTypes = type.kind === "tuple" ? type.types : [type];

  return (frame) => {
    const ideals: (Fraction | undefined)[] = [];
    values.forEach(({ evaluate }, at) => ideals.push(tracer.ideals.of((frame[slots[at]] = evaluate(frame)))));
    const describe = (): Operand[] =>
      values.map((value, at) => operandOf(context, tracer, value, frame[slots[at]], ideals[at]));
    // The call may change what its arguments point to, as z.Add(z, x) does.
    const before = tracer.isInWindow() ? describe() : undefined;
    const printedBefore = tracer.settings.output().length;
    const result = call(frame);
    const results = type.kind === "tuple" ? (result as Value[]) : [result];
    tracer.record(site, frame, libraryLosses(name, frame[slots[0]], result), () => ({
      kind: "library-call",
      name,
      arguments: before ?? describe(),
      results: resultTypes.map((resultType, at) => datumOf(libraries.host, results[at], resultType)),
      printed: tracer.settings.output().slice(printedBefore),
    }));
    tracer.ideals.computed(result, undefined);
    return result;
  };
}

export function traceEntry(context: Context, span: Span, parameters: readonly Variable[]): Evaluate<void> | undefined {
  const { tracer, libraries } = context.run;
  if (!tracer) return undefined;
  const site = siteAt(context, span);
  const operand = (frame: Frame, variable: Variable): Operand => ({
    source: variable.name,
    datum: datumOf(libraries.host, peek(context, variable, frame), concrete(context, variable.type)),
  });
  return (frame) =>
    tracer.record(site, frame, NO_LOSS, () => ({
      kind: "enter",
      name: context.name,
      arguments: parameters.map((variable) => operand(frame, variable)),
    }));
}
