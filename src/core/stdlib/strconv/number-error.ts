import type { Host } from "../../run/library.ts";
import type { Boxed, Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { boxedPointer } from "../new-error.ts";
import type { Parsed } from "./parse-number.ts";

/** A `*strconv.NumError`. */
export function numberError(host: Host, functionName: string, text: GoString, cause: Value): Boxed {
  return boxedPointer(host.type("strconv", "NumError"), [functionName, text, cause]);
}

export function errorOfParsing(
  host: Host,
  functionName: string,
  text: GoString,
  { fault }: Parsed<Value>,
): Boxed | null {
  return fault ? numberError(host, functionName, text, host.variable("strconv", fault)) : null;
}
