import type { BuiltinName } from "../../check/entities.ts";
import { floatBitsOf } from "../../check/numeric.ts";
import { layoutOf } from "../../check/sizes.ts";
import {
  emptyInterface,
  type MapType,
  type PointerType,
  type SliceType,
  type Type,
  underlying,
} from "../../check/types.ts";
import type { Integer } from "../../number/integer.ts";
import { Unsupported } from "../../syntax/source.ts";
import type { Call } from "../../syntax/tree.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { CELL_BYTES, OBJECT_BYTES } from "../aggregates.ts";
import { mapKey } from "../equality.ts";
import { floatExtreme } from "../float-arithmetic.ts";
import type { Operation } from "../operations.ts";
import { faultPanic, GoPanic } from "../panics.ts";
import { printedForm } from "../printed-forms.ts";
import { append, clearSlice, copySlice, makeSlice, snapshot } from "../slices.ts";
import { traceUse } from "../trace/instrument-copies.ts";
import { type Boxed, byteSliceOfString, Complex, GoMap, Slice, type Value } from "../values.ts";
import { type Compiled, type Context, type Evaluate, factsOf } from "./context.ts";
import { recover } from "./defers.ts";
import { compileExpression, compileOwned, compileValues, compileZero, owned } from "./expressions.ts";
import { asLibraryCall } from "./library-steps.ts";
import { Operand } from "./operands.ts";
import { pointerToNew } from "./places.ts";
import { gather } from "./routines.ts";

const CAPACITY_NOTE =
  "the capacity that append or a conversion gives a small slice hangs on Go's optimiser; this is what it gives on the heap";

export function compileBuiltin(context: Context, node: Call, name: BuiltinName, type: Type): Evaluate {
  const { machine, target } = context.run;
  if (name === "make") return compileMake(context, node, type);
  if (name === "new") return compileNew(context, node, (underlying(type) as PointerType).element);
  const values = compileValues(context, node.arguments);
  const [first, second] = values;

  switch (name) {
    case "len":
      return compileLength(first);
    case "cap":
      if (underlying(first.type).kind !== "slice") return compileLength(first);
      return (frame) => {
        machine.note(node, CAPACITY_NOTE);
        return (first.evaluate(frame) as Slice | null)?.capacity ?? 0;
      };
    case "append":
      return compileAppend(context, node, values, elementOf(type));
    case "copy": {
      const [source, element] = [asSlice(context, second), elementOf(first.type)];
      return (frame) => {
        const [to, from] = [first.evaluate(frame) as Slice | null, source(frame)];
        const count = copySlice(machine, to, from, element);
        context.run.tracer?.shadows.copySlice(from, to);
        return count;
      };
    }
    case "clear":
      return (frame) => {
        const container = first.evaluate(frame);
        if (container instanceof GoMap) container.entries.clear();
        else if (container) clearSlice(machine, container as Slice, elementOf(first.type));
        return null;
      };
    case "delete": {
      const { key: keyType } = underlying(first.type) as MapType;
      const key = owned(context, second, keyType);
      return (frame) => {
        const map = first.evaluate(frame) as GoMap | null;
        const wanted = mapKey(key(frame), keyType);
        return map?.entries.delete(wanted) ?? null;
      };
    }
    case "complex":
      return (frame) => new Complex(Number(first.evaluate(frame)), Number(second.evaluate(frame)));
    case "real":
      return (frame) => (first.evaluate(frame) as Complex).real;
    case "imag":
      return (frame) => (first.evaluate(frame) as Complex).imaginary;
    case "min":
    case "max":
      return asLibraryCall(context, node, name, values, type, (given) => compileExtreme(context, name, given, type));
    case "print":
    case "println":
      return asLibraryCall(context, node, name, values, type, (given) => (frame) => {
        const parts = given.map((value) => printedForm(value.evaluate(frame), value.type));
        machine.write("stderr", name === "print" ? parts.join("") : `${parts.join(" ")}\n`);
        return null;
      });
    case "panic": {
      const value = owned(context, first, emptyInterface) as Evaluate<Boxed | null>;
      return (frame) => {
        const boxed = value(frame);
        throw boxed ? new GoPanic(boxed) : faultPanic("panic called with nil argument", "PanicNilError");
      };
    }
    case "recover":
      return () => recover(machine);
    case "Sizeof":
    case "Alignof": {
      // The layout of a type parameter is not a constant.
      const { size, alignment } = layoutOf(first.type, target);
      return () => (name === "Sizeof" ? size : alignment);
    }
    default:
      throw new Unsupported(`${name} of a type parameter`, node);
  }
}

function elementOf(slice: Type): Type {
  return (underlying(slice) as SliceType).element;
}

function compileLength({ type, evaluate }: Compiled): Evaluate {
  const outer = underlying(type);
  const shape = outer.kind === "pointer" ? underlying(outer.element) : outer;
  if (shape.kind === "map") return (frame) => (evaluate(frame) as GoMap | null)?.entries.size ?? 0;
  const operand = new Operand<Slice | null>(evaluate);
  if (shape.kind === "slice") return (frame) => operand.in(frame)?.length ?? 0;
  if (shape.kind !== "array") return (frame) => (evaluate(frame) as GoString).length;
  return (frame) => {
    evaluate(frame);
    return shape.length;
  };
}

function compileMake(context: Context, node: Call, type: Type): Evaluate {
  const { machine } = context.run;
  const sizes = gather(
    context,
    node.arguments.slice(1).map((size) => traceUse(context, compileExpression(context, size).evaluate)),
  );
  const shape = underlying(type);
  return (frame) => {
    const [length, capacity = length] = sizes(frame) as Integer[];
    if (shape.kind === "slice") return makeSlice(machine, shape.element, length, capacity);
    machine.allocate(4 * OBJECT_BYTES);
    return new GoMap();
  };
}

function compileNew(context: Context, node: Call, element: Type): Evaluate {
  const [operand] = node.arguments;
  const value = factsOf(context, operand).isType
    ? compileZero(context, element)
    : compileOwned(context, operand, element);
  return pointerToNew(value, element);
}

/** `append` and `copy` take a string where they take bytes. */
function asSlice({ run: { machine } }: Context, { evaluate }: Compiled): Evaluate<Slice | null> {
  return (frame) => {
    const value = evaluate(frame);
    if (typeof value !== "string") return value as Slice | null;
    machine.allocate(value.length * CELL_BYTES);
    return byteSliceOfString(value);
  };
}

function compileAppend(context: Context, node: Call, [slice, ...rest]: readonly Compiled[], element: Type): Evaluate {
  const { machine, tracer } = context.run;
  const spread = node.spread ? asSlice(context, rest[0]) : undefined;
  const added: Evaluate<Value[]> = spread
    ? (frame) => snapshot(spread(frame), element)
    : gather(
        context,
        rest.map((value) => owned(context, value, element)),
      );
  if (!tracer) return (frame) => append(machine, slice.evaluate(frame) as Slice | null, added(frame), element);
  return (frame) => {
    const before = slice.evaluate(frame) as Slice | null;
    const more = spread ? spread(frame) : new Slice(added(frame));
    const after = append(machine, before, snapshot(more, element), element);
    tracer.shadows.copySlice(before, after);
    tracer.shadows.copySlice(more, after, before?.length);
    return after;
  };
}

function compileExtreme(context: Context, which: "min" | "max", values: readonly Compiled[], type: Type): Evaluate {
  const pickOrdered = (a: number, b: number): number => ((which === "min" ? b < a : b > a) ? b : a);
  const pick = (floatBitsOf(type) ? floatExtreme(which, context.run.target) : pickOrdered) as Operation;
  return values
    .map(({ evaluate }) => evaluate)
    .reduce(
      (best, next): Evaluate =>
        (frame) =>
          pick(best(frame), next(frame)),
    );
}
