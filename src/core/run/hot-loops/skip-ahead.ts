import { limits } from "../../limits.ts";
import { toInteger, wrap } from "../../number/integer.ts";
import type { For, Range } from "../../syntax/tree.ts";
import type { Context, Evaluate } from "../compile/context.ts";
import { accessVariable } from "../compile/variables.ts";
import type { Frame, Machine } from "../machine.ts";
import type { Value } from "../values.ts";
import { type Carried, type FastLoop, fastLoopOf } from "./fast-loop.ts";
import type { Scalar } from "./scalars.ts";
import { WORK_BETWEEN_PAUSES } from "./translation.ts";
import { F32, I32, I64 } from "./wasm.ts";

// A loop that has made many passes of plain arithmetic is translated to WebAssembly, which skips ahead through the
// ordinary passes. At anything else (the last pass, a panic, a NaN, a library call) it gives the pass up and the closures
// make it, so every unusual case of Go has one implementation.

const PASSES_UNTIL_HOT = 1000;
/** Starting and stopping costs about as much as the closures take for this many passes. */
const LEAST_USEFUL_WORK = 200;
const NEVER = 2 ** 30;
/** Deeper recursion is left to the closures, which know the limit. */
const MOST_CALL_DEPTH = 400;

/** The slots in which a range loop keeps its place. */
type RangeSlots = Readonly<Record<"key" | "count", number>>;

interface Cell {
  readonly scalar: Scalar;
  readonly read: (frame: Frame, unused: null) => Value;
  readonly write: (frame: Frame, value: Value) => void;
}

function cellOf(context: Context, { source, scalar }: Carried, slots: RangeSlots): Cell {
  if (source === "key")
    return { scalar, read: (frame) => frame[slots.key], write: (frame, key) => (frame[slots.key] = key) };
  // The count of a range over a huge integer is rounded, perhaps to more than an i64 holds.
  if (source === "count")
    return { scalar, read: (frame) => Math.min(frame[slots.count] as number, 2 ** 53), write() {} };
  return {
    scalar,
    read: accessVariable(context, source, (cells, at) => cells[at]),
    write: accessVariable(context, source, (cells, at, value) => (cells[at] = value)),
  };
}

function newGlobal(wasm: number): WebAssembly.Global {
  const value = wasm === I32 ? "i32" : wasm === I64 ? "i64" : wasm === F32 ? "f32" : "f64";
  return new WebAssembly.Global({ value, mutable: true });
}

function valueIn({ value }: WebAssembly.Global, { wasm, format }: Scalar): Value {
  if (format) return toInteger(wrap(value as bigint, format));
  return wasm === I32 ? value !== 0 : (value as number);
}

/** The result skips ahead in a frame, and says how much work that saved. It is undefined where WebAssembly is barred. */
function start({ bytes }: FastLoop, cells: readonly Cell[], machine: Machine): ((frame: Frame) => number) | undefined {
  const pause = (): void => machine.spend(WORK_BETWEEN_PAUSES);
  let globals: WebAssembly.Global[];
  let run: (depth: bigint) => number;
  try {
    globals = [I64, I64, ...cells.map(({ scalar }) => scalar.wasm)].map(newGlobal);
    const host = { ...Object.fromEntries(globals.entries()), pause };
    run = new WebAssembly.Instance(new WebAssembly.Module(bytes), { host }).exports.run as typeof run;
  } catch {
    return undefined;
  }
  const [work, keptWork, ...held] = globals;
  return (frame) => {
    keptWork.value = work.value as bigint;
    const before = work.value as bigint;
    cells.forEach(({ read, scalar }, at) => {
      const value = read(frame, null) as number;
      held[at].value = scalar.format ? BigInt(value) : Number(value);
    });
    try {
      while (run(BigInt(Math.min(MOST_CALL_DEPTH, limits.callDepth - machine.stack.length) + 1)));
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
    }
    const values = cells.map(({ scalar }, at) => valueIn(held[at], scalar));
    // Which NaN an operation gives depends on the target.
    if (values.some(Number.isNaN)) return -1;
    cells.forEach(({ write }, at) => write(frame, values[at]));
    return Number((keptWork.value as bigint) - before);
  };
}

/** Wraps the test that leads to a loop's next pass, so that a plain run skips ahead once the loop is hot. */
export function skippingAhead(
  context: Context,
  node: For | Range,
  label: string | undefined,
  goesOn: Evaluate,
  slots: RangeSlots = { key: 0, count: 0 },
): Evaluate {
  if (context.run.tracer) return goesOn;
  let skip: ((frame: Frame) => number) | undefined;
  let [passesLeft, patience] = [PASSES_UNTIL_HOT, 1];

  function skipAhead(frame: Frame): true {
    if (!skip) {
      const loop = fastLoopOf(context, node, label);
      skip =
        loop &&
        start(
          loop,
          loop.carried.map((each) => cellOf(context, each, slots)),
          context.run.machine,
        );
    }
    const saved = skip?.(frame) ?? -1;
    patience = saved < 0 ? NEVER : saved >= LEAST_USEFUL_WORK ? 1 : Math.min(patience * 2, NEVER);
    passesLeft = patience;
    return true;
  }
  return (frame) => goesOn(frame) && (--passesLeft > 0 || skipAhead(frame));
}
