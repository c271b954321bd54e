import type { Integer } from "../../number/integer.ts";
import { CELL_BYTES } from "../../run/aggregates.ts";
import type { Binding, Host } from "../../run/library.ts";
import { nilDereference, runtimePanic, textPanic } from "../../run/panics.ts";
import type { Closure, Value } from "../../run/values.ts";
import type { Stream } from "./stream.ts";

// What the two versions share: each way of drawing is both a method of Rand and a top-level function.

/** The fields of a `Rand`. */
export type Rand = [stream: Stream | null, ...others: Value[]];

export type Draw = (stream: Stream, first: never, second: never) => Value;
type BoundedDraw = (stream: Stream, limit: Integer) => Integer;

export function streamOf(rand: Rand | null): Stream {
  if (!rand?.[0]) throw nilDereference();
  return rand[0];
}

/** Takes one signature a line. */
export function drawDeclarations(signatures: string): string {
  return signatures.replace(/^.+$/gm, "func $&; func (r *Rand) $&");
}

export function bindDraws(draws: Readonly<Record<string, Draw>>, shared: () => Stream): Record<string, Binding> {
  const bindings: Record<string, Binding> = {};
  for (const [name, draw] of Object.entries(draws)) {
    bindings[name] = (first, second) => draw(shared(), first, second);
    bindings[`Rand.${name}`] = (rand: Rand | null, first, second) => draw(streamOf(rand), first, second);
  }
  return bindings;
}

/** What the top-level functions draw from. `recipe` is the Go expression that makes the same source. */
export function sharedSource<Source>(host: Host, recipe: string, create: () => Source): () => Source {
  const note = `real Go gives different random numbers on each run; here they always come from ${recipe}`;
  let source: Source | undefined;
  return () => {
    host.note(note);
    return (source ??= create());
  };
}

/** A draw of a number from 0 up to a limit, which must be positive. */
export function bounded(name: string, below: BoundedDraw): BoundedDraw {
  return (stream, limit) => {
    if (limit <= 0) throw textPanic(`invalid argument to ${name}`);
    return below(stream, limit);
  };
}

/** Fisher and Yates's shuffle, from the last element down. */
export function shuffle(
  host: Host,
  count: Integer,
  below: (limit: number) => Integer,
  swap: (last: number, chosen: number) => void,
): void {
  if (count < 0) throw textPanic("invalid argument to Shuffle");
  for (let last = Number(count) - 1; last > 0; last--) {
    host.spend(5);
    swap(last, Number(below(last + 1)));
  }
}

export function shuffleDraw(host: Host, below: BoundedDraw): Draw {
  return (stream, count: Integer, swap: Closure | null) => {
    shuffle(
      host,
      count,
      (limit) => below(stream, limit),
      (last, chosen) => {
        if (!swap) throw nilDereference();
        swap.invoke([last, chosen]);
      },
    );
    return null;
  };
}

/** 0, 1, 2 and so on, for `Perm`. */
export function countingCells(host: Host, count: Integer): number[] {
  if (count < 0) throw runtimePanic("makeslice: len out of range");
  host.allocate(Number(count) * CELL_BYTES);
  return Array.from({ length: Number(count) }, (_, at) => at);
}
