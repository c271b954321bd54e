import type { Host } from "../../run/library.ts";
import type { Boxed, Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { promisedMethod } from "../methods.ts";
import { writeTo } from "../streams.ts";

/** A `fmt.State`. */
export interface FormatState {
  readonly width: number;
  readonly precision: number | undefined;
  hasFlag(flag: "+" | "-" | " " | "#" | "0"): boolean;
  write(text: GoString): void;
}

export function formatState(host: Host, state: Boxed | null): FormatState {
  function setting(name: string): number | undefined {
    const [value, isSet] = promisedMethod(host, state, name).invoke() as [Value, boolean];
    return isSet ? Number(value) : undefined;
  }
  const width = setting("Width") ?? 0;
  const precision = setting("Precision");
  host.allocate(Math.max(width, precision ?? 0, 0));
  return {
    width,
    precision,
    hasFlag: (flag) => promisedMethod(host, state, "Flag").invoke(flag.charCodeAt(0)) === true,
    write: (text) => void writeTo(host, state, text),
  };
}

/** What stands before a number that is not negative. */
export function positiveSign(state: FormatState): string {
  return state.hasFlag("+") ? "+" : state.hasFlag(" ") ? " " : "";
}
