import { underlying } from "../../check/types.ts";
import type { Host } from "../../run/library.ts";
import { GoPanic } from "../../run/panics.ts";
import type { Boxed } from "../../run/values.ts";
import { decodeRune, type GoString } from "../../syntax/utf8.ts";
import { methodWithSignature } from "../methods.ts";
import { boxedPointer } from "../new-error.ts";
import { FormatState } from "./format-state.ts";
import { printString, printVerbatim } from "./string-verbs.ts";
import type { Style } from "./style.ts";

/** Gives the text of a panic's value. */
type PanicPrinter = (panic: GoPanic) => GoString;

/** Lets a value print itself with `Format`, `GoString`, `Error` or `String`, if it has one that suits the verb. */
export function printWithMethod(
  host: Host,
  value: Boxed,
  style: Style,
  printPanic: PanicPrinter,
): GoString | undefined {
  const describe = (thrown: unknown, name: string): GoString => {
    if (!(thrown instanceof GoPanic)) throw thrown;
    if (value.value === null && underlying(value.type).kind === "pointer") return "<nil>";
    return `%!${style.verb}(PANIC=${name} method: ${printPanic(thrown)})`;
  };

  const format = methodWithSignature(host, value, "Format", "func(fmt.State, int32)");
  if (format) {
    const state = new FormatState(style);
    try {
      format.invoke(boxedPointer(host.type("fmt", "pp"), [state]), decodeRune(style.verb, 0).rune);
      return state.text;
    } catch (thrown) {
      return state.text + describe(thrown, "Format");
    }
  }

  const names = style.goSyntax ? ["GoString"] : "vsxXq".includes(style.verb) ? ["Error", "String"] : [];
  for (const name of names) {
    const method = methodWithSignature(host, value, name, "func() string");
    if (!method) continue;
    try {
      const text = method.invoke() as GoString;
      return style.goSyntax ? printVerbatim(text, style) : printString(host, text, style);
    } catch (thrown) {
      return describe(thrown, name);
    }
  }
  return undefined;
}
