import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { elementsOf, Pointer, type Slice, type Value } from "../../run/values.ts";
import { bytesOfInteger } from "../binary/integer-bytes.ts";
import { fieldsAt } from "../methods.ts";
import { appendText } from "../streams.ts";

/** A hash whose whole state is its value so far. Its type is an integer, or a struct that starts with one. */
export interface RunningSum {
  readonly typeName: string;
  readonly bits: 32 | 64;
  readonly start: Integer;
  /** `fields` are the struct's, or the lone integer. */
  readonly update: (fields: readonly Value[], bytes: readonly number[]) => Integer;
}

export function methodDeclarations({ typeName, bits }: RunningSum): string {
  const methods = [
    "BlockSize() int",
    "Reset()",
    "Size() int",
    "Sum(in []byte) []byte",
    `Sum${bits}() uint${bits}`,
    "Write(data []byte) (int, error)",
  ];
  return methods.map((method) => `func (s *${typeName}) ${method}\n`).join("");
}

export function bytesToHash(host: Host, slice: Slice | null): number[] {
  host.spend(10 * (slice?.length ?? 0));
  return elementsOf<number>(slice);
}

type Receiver = Pointer | Value[] | null;

function fieldsOf(receiver: Receiver): Value[] {
  return receiver instanceof Pointer ? receiver.cells : fieldsAt(receiver);
}

export function methodBindings(host: Host, { typeName, bits, start, update }: RunningSum): Record<string, Binding> {
  const sum = (receiver: Receiver): Integer => fieldsOf(receiver)[0] as Integer;
  return {
    [`${typeName}.BlockSize`]: () => 1,
    [`${typeName}.Reset`]: (receiver: Receiver) => void (fieldsOf(receiver)[0] = start),
    [`${typeName}.Size`]: () => bits / 8,
    [`${typeName}.Sum`]: (receiver: Receiver, slice: Slice | null) =>
      appendText(host, slice, bytesOfInteger(sum(receiver), bits / 8, "big")),
    [`${typeName}.Sum${bits}`]: sum,
    [`${typeName}.Write`](receiver: Receiver, slice: Slice | null) {
      const fields = fieldsOf(receiver);
      fields[0] = update(fields, bytesToHash(host, slice));
      return [slice?.length ?? 0, null];
    },
  };
}
