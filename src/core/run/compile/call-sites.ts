import type { Call } from "../../syntax/tree.ts";
import type { NativeCall } from "../libraries.ts";
import type { Frame } from "../machine.ts";
import type { Value } from "../values.ts";
import type { Context, Evaluate, Run } from "./context.ts";
import { runListing } from "./listing.ts";
import { type Code, enter, leave, OpenCall, storeInSlot } from "./open-calls.ts";
import { Operand } from "./operands.ts";
import { gather } from "./routines.ts";

// Passes the arguments of a call whose callee has been found.

export interface CallSite {
  readonly run: Run;
  readonly node: Call;
  readonly inputs: readonly Operand[];
  readonly descends: boolean;
}

export function callSite({ run, descents }: Context, node: Call, inputs: readonly Evaluate[]): CallSite {
  return { run, node, inputs: inputs.map((input) => new Operand(input)), descends: descents.has(node) };
}

/** Calls one of the program's own functions. */
export function callOwn({ run, node, inputs, descends }: CallSite, code: Code, frame: Frame): Value {
  const { machine } = run;
  const inner = code.blankFrame.slice();
  for (let at = 0; at < inputs.length; at++) storeInSlot(run, inner, at, inputs[at].in(frame));
  machine.site = node;
  enter(machine, code, inner);
  if (descends) return new OpenCall(code, inner);
  runListing(code.listing, inner);
  return leave(machine, code, inner);
}

/** Most library functions take one or two values, which need no array. */
export function compileNativeCall(
  context: Context,
  node: Call,
  native: NativeCall,
  inputs: readonly Evaluate[],
): Evaluate {
  const { machine } = context.run;
  const [first, second] = inputs.slice(0, 2).map((input) => new Operand(input));
  if (inputs.length === 1) {
    return (frame) => {
      const a = first.in(frame);
      machine.site = node;
      return native(a) ?? null;
    };
  }
  if (inputs.length === 2) {
    return (frame) => {
      const a = first.in(frame),
        b = second.in(frame);
      machine.site = node;
      return native(a, b) ?? null;
    };
  }
  const values = gather(context, inputs);
  return (frame) => {
    const given = values(frame);
    machine.site = node;
    return native(...given) ?? null;
  };
}
