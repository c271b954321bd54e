import type { CheckedProgram, Initializer } from "../check/program.ts";
import { LimitReached } from "../limits.ts";
import type { Span } from "../syntax/source.ts";
import type { Identifier } from "../syntax/tree.ts";
import type { GoString } from "../syntax/utf8.ts";
import { assignTo } from "./compile/assignments.ts";
import { type Context, isTraced, newContext, type Run } from "./compile/context.ts";
import { type Execute, emit, link, runListing } from "./compile/listing.ts";
import { inCallOrder } from "./compile/evaluation-order.ts";
import { compileValues } from "./compile/expressions.ts";
import { invokerOf } from "./compile/methods.ts";
import { newFrame } from "./compile/open-calls.ts";
import { createHost } from "./host.ts";
import { bindLibraries } from "./libraries.ts";
import type { Machine } from "./machine.ts";
import { Exit, GoPanic } from "./panics.ts";
import type { RunParts } from "./parts.ts";
import { panicMessage } from "./printed-forms.ts";
import type { Tracer } from "./trace/tracer.ts";

export type Ending =
  | { readonly kind: "exit"; readonly code: number }
  | { readonly kind: "panic"; readonly message: GoString; readonly span: Span | undefined };

/** Runs a program that has no errors. Throws `LimitReached` or `Unsupported` if it cannot go on. */
export function execute(program: CheckedProgram, parts: RunParts, machine: Machine, tracer?: Tracer): Ending {
  const libraries = bindLibraries(
    parts.packages,
    createHost(machine, () => run),
  );
  const run: Run = {
    program,
    target: program.target,
    machine,
    libraries,
    parts,
    tracer,
    globals: new Map(),
    routines: new Map(),
  };
  return ending(run, () => {
    initializePackage(run);
    for (const entry of program.entryPoints) invokerOf(run, entry, [])([]);
    return { kind: "exit", code: 0 };
  });
}

function ending(run: Run, action: () => Ending): Ending {
  try {
    return action();
  } catch (error) {
    if (error instanceof Exit) return { kind: "exit", code: error.code };
    if (isStackOverflow(error)) throw new LimitReached("call depth");
    if (isOversizedBigInt(error)) throw new LimitReached("big number");
    if (!(error instanceof GoPanic)) throw error;
    // Writing the panic may call the program's own Error method, which may in turn panic.
    return ending(run, () => ({ kind: "panic", message: panicMessage(run.libraries.host, error), span: error.span }));
  }
}

/** Some engines stop a BigInt short of our own limit. */
function isOversizedBigInt(error: unknown): boolean {
  return error instanceof RangeError && /BigInt (is too large|size exceeded)/i.test(error.message);
}

/** JavaScript's stack may fill before the limit on calls is reached. Each engine has its own words for that. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/i.test(error.message);
}

function compileInitializer(context: Context, { variables, value }: Initializer): Execute {
  const names = variables.map(({ declaredAt }) => declaredAt as Identifier);
  const span = { start: names[0].start, end: value.end };
  return inCallOrder(context, [value], () => assignTo(context, span, names, false, compileValues(context, [value])));
}

function initializePackage(run: Run): void {
  const { file, initializers } = run.program;
  const plan = run.parts.optimiser.planInitializers(run.program);
  const context = newContext({ run, name: "init", typeArguments: new Map(), plan, enclosing: undefined });
  const { listing } = context;
  for (const declaration of file.declarations) {
    if (declaration.kind !== "constant" || !isTraced(context)) continue;
    emit(listing, declaration, context.run.tracer.instruments.traceConstantDeclaration(context, declaration));
  }
  for (const initializer of initializers) emit(listing, initializer.value, compileInitializer(context, initializer));
  const frame = newFrame(context.slotCount, context.presets);
  run.machine.stack.push(frame);
  runListing(link(listing), frame);
  run.machine.stack.pop();
}
