import { traceArithmetic, traceUnary } from "./instrument-arithmetic.ts";
import { traceEntry, traceLibraryCall } from "./instrument-calls.ts";
import { traceComparison, traceConstant, traceConversion } from "./instrument-expressions.ts";
import { traceAssignment, traceConstantDeclaration, traceReturn } from "./instrument-statements.ts";

/** The compiler reaches these through the tracer, so that a plain run never fetches them. */
export const instruments = {
  traceArithmetic,
  traceAssignment,
  traceComparison,
  traceConstant,
  traceConstantDeclaration,
  traceConversion,
  traceEntry,
  traceLibraryCall,
  traceReturn,
  traceUnary,
} as const;
