import type { Binding, Host } from "../../run/library.ts";
import { Opaque, stringOfByteSlice, type Boxed, type Slice, type Value } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { promisedMethod } from "../methods.ts";
import { lengthAfter } from "./text-length.ts";
import type { Style } from "./style.ts";

/** The `fmt.State` that a `Format` method writes to. */
export class FormatState extends Opaque {
  readonly style: Style;
  text: GoString = "";

  constructor(style: Style) {
    super();
    this.style = style;
  }

  byteSize(): number {
    return this.text.length;
  }
}

type Receiver = [FormatState];

export function bindFormatState(host: Host): Record<string, Binding> {
  const write = ([state]: Receiver, text: GoString): Value => {
    lengthAfter(host, state.text.length, text);
    state.text += text;
    return [text.length, null];
  };
  return {
    "pp.Write": (receiver: Receiver, bytes: Slice | null) => write(receiver, stringOfByteSlice(bytes)),
    "pp.WriteString": write,
    "pp.Width": ([{ style }]: Receiver) => [style.width ?? 0, style.width !== undefined],
    "pp.Precision": ([{ style }]: Receiver) => [style.precision ?? 0, style.precision !== undefined],
    "pp.Flag": ([{ style }]: Receiver, flag: number) => hasFlag(style, encodeRune(Number(flag))),
    FormatString: (state: Boxed | null, verb: number) => directiveText(host, state, verb),
  };
}

function hasFlag(style: Style, flag: GoString): boolean {
  return (
    (flag === " " && style.space) ||
    (flag === "+" && (style.plus || style.fieldNames)) ||
    (flag === "-" && style.minus) ||
    (flag === "#" && (style.sharp || style.goSyntax)) ||
    (flag === "0" && style.zero)
  );
}

function directiveText(host: Host, state: Boxed | null, verb: number): GoString {
  const flags = [" ", "+", "-", "#", "0"].filter((flag) =>
    promisedMethod(host, state, "Flag").invoke(flag.charCodeAt(0)),
  );
  const size = (name: string, lead: string): string => {
    const [value, isPresent] = promisedMethod(host, state, name).invoke() as [number, boolean];
    return isPresent ? lead + String(value) : "";
  };
  return `%${flags.join("")}${size("Width", "")}${size("Precision", ".")}${encodeRune(verb)}`;
}
