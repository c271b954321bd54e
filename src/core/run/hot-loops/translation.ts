import type { FunctionEntity, Variable } from "../../check/entities.ts";
import type { Type } from "../../check/types.ts";
import type { Span } from "../../syntax/source.ts";
import type { Expression } from "../../syntax/tree.ts";
import { concrete, type Instantiation, typeOf } from "../instantiation.ts";
import { type Scalar, scalarOf, Untranslatable } from "./scalars.ts";
import { type Bytes, constant, EMPTY, I64, index, op, type WasmFunction } from "./wasm.ts";

/** The globals that count passes and calls: all of them, and those of whole passes of the hot loop. */
export const [WORK, KEPT_WORK]: readonly number[] = [0, 1];
export const WORK_BETWEEN_PAUSES = 1 << 16;

/** Counts a pass or a call, and now and then lets the machine look at its clock. */
export function tick(): Bytes {
  return [
    [op.getGlobal, WORK, constant(I64, 1), op.add, op.setGlobal, WORK],
    [op.getGlobal, WORK, constant(I64, WORK_BETWEEN_PAUSES - 1), op.and, op.isZero, op.if, EMPTY, op.call, 0, op.end],
  ];
}

/** A hot loop and the functions that it calls. */
export interface Module {
  /** The loop is first. One that cannot be translated only traps. */
  readonly functions: WasmFunction[];
  readonly indexes: Map<FunctionEntity, number>;
}

/** An open block of WebAssembly, and the Go statement whose `break` or `continue` leads to its end. */
export interface Block {
  readonly ends?: "break" | "continue";
  readonly label?: string;
}

/** The state of translating the hot loop or one function. Local 0 is how many more calls may be opened. */
export interface Translation extends Instantiation {
  readonly module: Module;
  /** The types of the parameters, then of the locals. */
  readonly locals: number[];
  readonly variables: Map<Variable, number>;
  readonly blocks: Block[];
  /** Variables that are declared in this span live in it alone. */
  readonly own: Span;
  /** For the loop: the other variables that it uses. A function may use none. */
  readonly shared?: Set<Variable>;
  /** For a function: the locals that hold its results. */
  readonly results?: number[];
}

export function newLocal({ locals }: Translation, wasm: number): number {
  return locals.push(wasm) - 1;
}

export function scalarOfType(translation: Translation, type: Type): Scalar {
  return scalarOf(concrete(translation, type), translation.program.target);
}

export function scalarAt(translation: Translation, expression: Expression): Scalar {
  return scalarOf(typeOf(translation, expression), translation.program.target);
}

export function localOf(translation: Translation, variable: Variable): number {
  const { variables, own, shared } = translation;
  const known = variables.get(variable);
  if (known !== undefined) return known;
  const local = newLocal(translation, scalarOfType(translation, variable.type).wasm);
  const start = variable.declaredAt?.start ?? -1;
  if (variable.isGlobal || start < own.start || start >= own.end) {
    if (!shared) throw new Untranslatable();
    shared.add(variable);
  }
  variables.set(variable, local);
  return local;
}

export const get = (local: number): Bytes => [op.get, index(local)];
export const set = (local: number): Bytes => [op.set, index(local)];
export const tee = (local: number): Bytes => [op.tee, index(local)];

export function inBlock(translation: Translation, opening: Bytes, block: Block, inside: () => Bytes): Bytes {
  translation.blocks.push(block);
  try {
    return [opening, inside(), op.end];
  } finally {
    translation.blocks.pop();
  }
}
