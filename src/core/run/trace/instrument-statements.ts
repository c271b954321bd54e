import type { Span } from "../../syntax/source.ts";
import type { Destination } from "../compile/assignments.ts";
import { newSlot, type TracedContext } from "../compile/context.ts";
import { type Execute, ONWARD } from "../compile/listing.ts";
import { concrete } from "../instantiation.ts";
import { datumOf } from "./data.ts";
import { NO_LOSS } from "./losses.ts";
import { operandOf, peek, siteAt } from "./sites.ts";

export function traceConstantDeclaration(context: TracedContext, span: Span): Execute {
  const { tracer } = context.run;
  const steps = tracer.settings.constants.within(span);
  const site = siteAt(context, span);
  return (frame) => {
    tracer.recordConstants(steps, site, frame);
    return ONWARD;
  };
}

/** An assignment is a step only when its values took none. `compile` makes it from the destinations given. */
export function traceAssignment(
  context: TracedContext,
  span: Span,
  destinations: readonly Destination[],
  compile: (destinations: readonly Destination[]) => Execute,
): Execute {
  const { tracer } = context.run;
  const site = siteAt(context, span);
  const slots = destinations.map(() => newSlot(context));
  const assign = compile(
    destinations.map((destination, at) => ({
      ...destination,
      store: (frame, value) => destination.store(frame, (frame[slots[at]] = value)),
    })),
  );
  const shown = destinations.flatMap(({ node, type }, at) =>
    node && type ? [{ span: node, type, slot: slots[at] }] : [],
  );
  return (frame) => {
    const before = tracer.stepCount;
    assign(frame);
    if (tracer.stepCount > before || shown.length === 0) return ONWARD;
    tracer.record(
      site,
      frame,
      NO_LOSS,
      frame[shown[0].slot],
      tracer.isInWindow() && {
        kind: "assignment",
        targets: shown.map((target) => operandOf(context, tracer, target, frame[target.slot])),
      },
    );
    return ONWARD;
  };
}

export function traceReturn(context: TracedContext, span: Span, execute: Execute): Execute {
  const { tracer, libraries } = context.run;
  const site = siteAt(context, span);
  return (frame) => {
    const signal = execute(frame);
    tracer.record(
      site,
      frame,
      NO_LOSS,
      null,
      tracer.isInWindow() && {
        kind: "return",
        name: context.name,
        results: context.results.map((result) =>
          datumOf(libraries.host, peek(context, result, frame), concrete(context, result.type)),
        ),
      },
    );
    return signal;
  };
}
