import { nilDereference } from "../run/panics.ts";
import { Closure, type Value } from "../run/values.ts";

/** A Go function that a library function was handed. */
export type Callback = Closure | null;

export function call(callback: Callback, ...values: Value[]): Value {
  if (!callback) throw nilDereference();
  return callback.invoke(values);
}

/** The `yield` of a consumer that sorts what it gets, so that the order of arrival cannot show. */
export class OrderBlindYield extends Closure {}

/** An `iter.Seq` or `iter.Seq2`. Each item holds the arguments of one `yield`; `source` is what it keeps alive. */
export function sequence(source: Value, items: (consumer: Callback) => Iterable<Value[]>): Closure {
  return new Closure(
    ([consumer]) => {
      for (const item of items(consumer as Callback)) if (!call(consumer as Callback, ...item)) break;
      return null;
    },
    [source],
  );
}

/** Runs a sequence to its end. */
export function consume(source: Callback, take: (item: Value[]) => void, Yield: typeof Closure = Closure): void {
  const consumer = new Yield((item) => {
    take(item);
    return true;
  });
  call(source, consumer);
}
