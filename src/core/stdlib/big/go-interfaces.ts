import { basic } from "../../check/types.ts";
import type { Host } from "../../run/library.ts";
import { byteSliceOfString, elementsOf, type Boxed, type Slice, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { dereference } from "./int-storage.ts";

// What the three number types share in serving fmt and the encoding packages.

export function callMethod(host: Host, receiver: Boxed | null, name: string, ...values: Value[]): Value {
  return dereference(host.method(dereference(receiver), name) ?? null).invoke(...values);
}

/** A `fmt.State`. */
export interface FormatState {
  readonly width: number;
  readonly precision: number | undefined;
  hasFlag(flag: "+" | "-" | " " | "#" | "0"): boolean;
  write(text: GoString): void;
}

export function formatState(host: Host, state: Boxed | null): FormatState {
  function setting(name: string): number | undefined {
    const [value, isSet] = callMethod(host, state, name) as [Value, boolean];
    return isSet ? Number(value) : undefined;
  }
  const width = setting("Width") ?? 0;
  const precision = setting("Precision");
  host.allocate(Math.max(width, precision ?? 0, 0));
  return {
    width,
    precision,
    hasFlag: (flag) => callMethod(host, state, "Flag", flag.charCodeAt(0)) === true,
    write: (text) => void callMethod(host, state, "Write", byteSliceOfString(text)),
  };
}

/** What stands before a number that is not negative. */
export function positiveSign(state: FormatState): string {
  return state.hasFlag("+") ? "+" : state.hasFlag(" ") ? " " : "";
}

export function appendText(host: Host, buffer: Slice | null, text: GoString): Slice | null {
  host.spend(text.length);
  return host.append(buffer, elementsOf(byteSliceOfString(text)), basic("uint8"));
}
