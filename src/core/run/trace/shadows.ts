import { fraction } from "../../number/fraction.ts";
import type { Integer } from "../../number/integer.ts";
import { exactValue } from "../../number/native-float.ts";
import type { Loss, NumberType } from "../step.ts";
import { Boxed, type Slice, type Value } from "../values.ts";
import type { Ideal } from "./ideals.ts";
import { NO_LOSS } from "./losses.ts";
import type { Site } from "./tracer.ts";

/** What a traced run knows about one number, beside its value. */
export interface Shadow {
  readonly value: Value;
  readonly type: NumberType;
  /** "same" spares most integers a fraction. Absent when not known. */
  ideal: Ideal | "same" | undefined;
  /** An operator, "negate", "complement", "convert", "constant", a library function's name, or "given". */
  readonly operation: string;
  /** Absent for a number with no history. */
  readonly site: Site | undefined;
  step: number;
  inputs: readonly Shadow[];
  readonly losses: readonly Loss[];
}

export const NO_INPUTS: readonly Shadow[] = [];

/** A whole number with no history is its own ideal. */
export function givenShadow(value: Value, type: NumberType): Shadow {
  const ideal = type.kind === "integer" || Number.isSafeInteger(value) ? "same" : undefined;
  return { value, type, ideal, operation: "given", site: undefined, step: -1, inputs: NO_INPUTS, losses: NO_LOSS };
}

/** The number that is stored. Undefined for an infinity or a NaN. */
export function storedOf({ value }: Shadow): Ideal | undefined {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return fraction(BigInt(value as Integer));
  return Number.isFinite(value) ? exactValue(value as number) : undefined;
}

export function idealOf(shadow: Shadow | undefined): Ideal | undefined {
  return shadow?.ideal === "same" ? storedOf(shadow) : shadow?.ideal;
}

function paired(shadow: Shadow | undefined, value: Value): Shadow | undefined {
  return shadow && Object.is(shadow.value, value instanceof Boxed ? value.value : value) ? shadow : undefined;
}

/**
 * Keeps shadows outside the values, so that no other code has to know of them. Each is paired with the number
 * that it was made for, and so is ignored once a cell has changed behind its back.
 */
export class Shadows {
  isFollowing: boolean = true;
  /** Of the value that was computed or loaded last. */
  latest: Shadow | undefined;

  private held: Shadow | undefined;
  private cells: WeakMap<Value[], (Shadow | undefined)[]> = new WeakMap();

  /** Forgets everything, and follows nothing from now on. */
  stop(): void {
    this.isFollowing = false;
    this.cells = new WeakMap();
    this.latest = this.held = undefined;
  }

  /** The shadow of the value that has just been evaluated. It is given once, so an equal value cannot claim it. */
  take(value: Value): Shadow | undefined {
    const { latest } = this;
    this.latest = undefined;
    return paired(latest, value);
  }

  /** Keeps a value's shadow for the next store, while the place to store it in is worked out. */
  hold(value: Value): void {
    this.held = this.take(value);
  }

  at(cells: Value[], index: number): Shadow | undefined {
    return paired(this.cells.get(cells)?.[index], cells[index]);
  }

  put(cells: Value[], index: number, shadow: Shadow | undefined): void {
    const known = this.cells.get(cells);
    if (known) known[index] = shadow;
    else if (shadow) this.cells.set(cells, Object.assign([], { [index]: shadow }));
  }

  load(cells: Value[], index: number): Value {
    if (this.isFollowing) this.latest = this.cells.get(cells)?.[index];
    return cells[index];
  }

  store(cells: Value[], index: number, value: Value): void {
    cells[index] = value;
    if (!this.isFollowing) return;
    this.put(cells, index, paired(this.held, value) ?? this.take(value));
    this.held = undefined;
  }

  /** After a struct or array was copied. */
  copy(from: Value, to: Value): void {
    if (this.isFollowing && from !== to && Array.isArray(from) && Array.isArray(to)) {
      this.copyCells(from, 0, to, 0, from.length);
    }
  }

  /** After the first elements of one slice were copied into another, from its element `at` on. */
  copySlice(from: Slice | null, to: Slice | null, at: number = 0): void {
    if (!this.isFollowing || !from || !to) return;
    this.copyCells(from.cells, from.offset, to.cells, to.offset + at, Math.min(from.length, to.length - at));
  }

  private copyCells(from: Value[], start: number, to: Value[], at: number, count: number): void {
    if (from === to && start === at) return;
    const shadows = this.cells.get(from)?.slice(start, start + count);
    for (let index = 0; index < count; index++) {
      const cell = to[at + index];
      if (Array.isArray(cell)) this.copy(from[start + index], cell);
      else this.put(to, at + index, shadows?.[index]);
    }
  }
}
