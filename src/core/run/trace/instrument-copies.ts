import type { Context, Evaluate } from "../compile/context.ts";
import type { Store } from "../compile/variables.ts";
import type { Value } from "../values.ts";

// Moves that take no step, but that shadows have to follow. Each gives back what it was given in a plain run.

/** For a store that evaluates the operands of its place after the value. */
export function holdingShadow({ run: { tracer } }: Context, store: Store): Store {
  if (!tracer) return store;
  return (frame, value) => {
    tracer.shadows.hold(value);
    store(frame, value);
  };
}

/** For a number that chooses an element or a length. */
export function traceUse({ run: { tracer } }: Context, evaluate: Evaluate): Evaluate {
  const observer = tracer?.observer;
  if (!tracer || !observer) return evaluate;
  return (frame) => {
    const value = evaluate(frame);
    const shadow = tracer.shadows.take(value);
    if (shadow) observer.used(shadow);
    return value;
  };
}

/** For a function that copies a struct or array. */
export function copyingShadows({ tracer }: Context["run"], copy: (value: Value) => Value): (value: Value) => Value {
  if (!tracer) return copy;
  return (value) => {
    const copied = copy(value);
    tracer.shadows.copy(value, copied);
    return copied;
  };
}
