import type { Variable } from "../../check/entities.ts";
import type { Type } from "../../check/types.ts";
import type { Span } from "../../syntax/source.ts";
import { type Compiled, type Evaluate, newSlot, type TracedContext } from "../compile/context.ts";
import { concrete } from "../instantiation.ts";
import type { Frame } from "../machine.ts";
import type { CallAction, Operand } from "../step.ts";
import type { Value } from "../values.ts";
import { datumOf } from "./data.ts";
import { libraryLosses, NO_LOSS } from "./losses.ts";
import { unboxed } from "./narrator.ts";
import type { Argument } from "./observer.ts";
import { operandOf, peek, siteAt } from "./sites.ts";

/** A call of a library function or a built-in one. `compile` makes the call itself, from the values given. */
export function traceLibraryCall(
  context: TracedContext,
  span: Span,
  name: string,
  values: readonly Compiled[],
  type: Type,
  compile: (values: readonly Compiled[]) => Evaluate,
): Evaluate {
  const { tracer, libraries } = context.run;
  const site = siteAt(context, span);
  const slots = values.map(() => newSlot(context));
  const call = compile(values.map((value, at) => ({ ...value, evaluate: (frame) => frame[slots[at]] })));
  const resultTypes = type.kind === "tuple" ? type.types : [type];
  const { shadows, observer, settings } = tracer;
  // A call such as f(g()) may have one value for all of its parameters.
  const isItemised = values.every((value) => value.type.kind !== "tuple");
  const narrator = settings.narrators.find(({ calls }) => isItemised && calls.test(name));

  return (frame) => {
    const given = values.map(({ evaluate, type }, at): Argument => {
      const value = (frame[slots[at]] = evaluate(frame));
      return { value, type, shadow: shadows.take(value) };
    });
    const describe = (): Operand[] =>
      given.map(({ value, shadow }, at) => operandOf(context, tracer, values[at], value, shadow));
    // The call may change what its arguments point to, as z.Add(z, x) does.
    const before = tracer.isInWindow() ? describe() : undefined;
    const returned = shadows.isFollowing ? observer?.calling(name, given) : undefined;
    const conclude = narrator?.begin(name, given.map(unboxed), libraries.host);
    const printedAt = settings.transcript.output.length;
    const result = call(frame);
    const results = type.kind === "tuple" ? (resultTypes.length > 0 ? (result as Value[]) : []) : [result];
    const printed = settings.transcript.since(printedAt);
    const step = tracer.stepCount;
    const made = returned?.({ site, step, name, arguments: given, results, resultTypes, printed, printedAt });
    if (type.kind === "tuple") made?.forEach((shadow, at) => shadows.put(results, at, shadow));
    shadows.latest = made?.[0];
    const account = conclude?.(results);
    const action: CallAction | false = tracer.isInWindow() && {
      kind: "library-call",
      name,
      arguments: before ?? describe(),
      results: resultTypes.map((resultType, at) => datumOf(libraries.host, results[at], resultType)),
      printed,
    };
    const explanation = action && account?.explain(action);
    const losses = account?.losses ?? libraryLosses(name, frame[slots[0]], result);
    tracer.record(site, frame, losses, printed || result, explanation ? { ...action, explanation } : action);
    return result;
  };
}

export function traceEntry(context: TracedContext, span: Span, parameters: readonly Variable[]): Evaluate<void> {
  const { tracer, libraries } = context.run;
  const site = { ...siteAt(context, span), calledFrom: () => context.run.machine.site };
  const operand = (frame: Frame, variable: Variable): Operand => ({
    source: variable.name,
    datum: datumOf(libraries.host, peek(context, variable, frame), concrete(context, variable.type)),
  });
  return (frame) =>
    tracer.record(
      site,
      frame,
      NO_LOSS,
      null,
      tracer.isInWindow() && {
        kind: "enter",
        name: context.name,
        arguments: parameters.map((variable) => operand(frame, variable)),
      },
    );
}
