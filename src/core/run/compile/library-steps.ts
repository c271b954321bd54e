import type { Type } from "../../check/types.ts";
import type { Span } from "../../syntax/source.ts";
import { type Compiled, type Context, type Evaluate, isTraced } from "./context.ts";

/** In a trace, the call is one step. `compile` makes the call itself, from the values given. */
export function asLibraryCall(
  context: Context,
  span: Span,
  name: string,
  values: readonly Compiled[],
  type: Type,
  compile: (values: readonly Compiled[]) => Evaluate,
): Evaluate {
  if (!isTraced(context)) return compile(values);
  return context.run.tracer.instruments.traceLibraryCall(context, span, name, values, type, compile);
}
