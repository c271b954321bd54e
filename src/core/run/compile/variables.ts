import type { Variable } from "../../check/entities.ts";
import { footprint, isAggregate, OBJECT_BYTES, zeroValue } from "../aggregates.ts";
import { concrete } from "../instantiation.ts";
import type { Frame } from "../machine.ts";
import type { Value } from "../values.ts";
import { type Context, type Evaluate, newSlot, type Run } from "./context.ts";
import { slotEvaluator } from "./operands.ts";

export type Store = (frame: Frame, value: Value) => void;

/** Does something with the cell that holds a variable, field or element. */
export type CellAction<Result> = (cells: Value[], index: number, value: Value) => Result;
export type Access<Result> = (frame: Frame, value: Value) => Result;

/**
 * A variable that outlives or is shared beyond its frame sits in a box, an array of one cell. A struct or array
 * needs none, because it is only ever changed in place.
 */
function isBoxed(context: Context, variable: Variable): boolean {
  return (variable.isCaptured || variable.isAddressed) && !isAggregate(concrete(context, variable.type));
}

export function globalCell(run: Run, variable: Variable): Value[] {
  let cell = run.globals.get(variable);
  if (!cell) {
    run.machine.allocate(footprint(variable.type));
    cell = [variable.packagePath === "main" ? zeroValue(variable.type) : run.libraries.firstValue(variable)];
    run.globals.set(variable, cell);
    run.machine.globals.push(cell);
  }
  return cell;
}

/** A function literal captures, at its first use, a variable that it did not declare. */
function slotOf(context: Context, variable: Variable): number {
  let slot = context.slots.get(variable);
  if (slot === undefined) {
    if (!context.enclosing) throw new Error(`${variable.name} is used before it has a slot`);
    context.slots.set(variable, (slot = newSlot(context)));
    context.captures.push({ variable, outer: slotOf(context.enclosing, variable), inner: slot });
  }
  return slot;
}

/** The slot of a variable that lives right in the frame. */
export function directSlot(context: Context, variable: Variable): number | undefined {
  return variable.isGlobal || isBoxed(context, variable) ? undefined : slotOf(context, variable);
}

export function accessVariable<Result>(context: Context, variable: Variable, act: CellAction<Result>): Access<Result> {
  if (variable.isGlobal) {
    const cell = globalCell(context.run, variable);
    return (_, value) => act(cell, 0, value);
  }
  const slot = slotOf(context, variable);
  if (isBoxed(context, variable)) return (frame, value) => act(frame[slot] as Value[], 0, value);
  return (frame, value) => act(frame, slot, value);
}

export function readVariable(context: Context, variable: Variable): Evaluate {
  const { tracer } = context.run;
  const direct = directSlot(context, variable);
  if (direct !== undefined) return readSlot(context.run, direct);
  if (tracer) {
    const access = accessVariable(context, variable, (cells, index) => tracer.shadows.load(cells, index));
    return (frame) => access(frame, null);
  }
  if (variable.isGlobal) {
    const cell = globalCell(context.run, variable);
    return () => cell[0];
  }
  const slot = slotOf(context, variable);
  return (frame) => (frame[slot] as Value[])[0];
}

export function readSlot({ tracer }: Run, slot: number): Evaluate {
  return tracer ? (frame) => tracer.shadows.load(frame, slot) : slotEvaluator(slot);
}

/** Puts a value in a cell that holds no struct or array yet. */
export function cellWriter({ tracer }: Run): CellAction<void> {
  if (tracer) return (cells, index, value) => tracer.shadows.store(cells, index, value);
  return (cells, index, value) => {
    cells[index] = value;
  };
}

export function cellReader({ tracer }: Run): (cells: Value[], index: number) => Value {
  return tracer ? (cells, index) => tracer.shadows.load(cells, index) : (cells, index) => cells[index];
}

/** Makes the two values of a comma-ok expression. */
export function commaOk(run: Run): (value: Value, ok: boolean) => Value[] {
  const write = cellWriter(run);
  return (value, ok) => {
    const pair = [null, ok];
    write(pair, 0, value);
    return pair;
  };
}

/** Brings a variable into scope. Each time the result is called it makes a new one, which takes over the value. */
export function declareVariable(context: Context, variable: Variable, slot: number = newSlot(context)): Store {
  context.slots.set(variable, slot);
  if (variable.name !== "" && variable.name !== "_") context.visible = { variable, older: context.visible };
  return renewVariable(context, variable);
}

export function renewVariable(context: Context, variable: Variable): Store {
  const slot = slotOf(context, variable);
  const write = cellWriter(context.run);
  if (!isBoxed(context, variable)) return (frame, value) => write(frame, slot, value);
  const { machine } = context.run;
  return (frame, value) => {
    machine.allocate(OBJECT_BYTES);
    write((frame[slot] = [null]), 0, value);
  };
}
