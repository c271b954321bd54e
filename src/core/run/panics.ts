import { basic } from "../check/types.ts";
import type { Span } from "../syntax/source.ts";
import type { GoString } from "../syntax/utf8.ts";
import { type FaultName, faultType } from "./fault-types.ts";
import { Boxed } from "./values.ts";

/** A Go panic on its way up the stack. */
export class GoPanic extends Error {
  readonly value: Boxed;
  /** The innermost statement that it left. */
  span: Span | undefined;
  isRecovered: boolean = false;
  /** The panic whose deferred calls were running when this one began. */
  interrupted: GoPanic | undefined;

  constructor(value: Boxed) {
    super("Go panic");
    this.value = value;
  }
}

/** `os.Exit`: deferred calls do not run. */
export class Exit extends Error {
  readonly code: number;

  constructor(code: number) {
    super("os.Exit");
    this.code = code;
  }
}

/** `panic("text")`. */
export function textPanic(text: GoString): GoPanic {
  return new GoPanic(new Boxed(basic("string"), text));
}

/** A `runtime.Error`; the text is what follows "runtime error: ". */
export function runtimePanic(text: GoString, type: FaultName = "errorString"): GoPanic {
  return faultPanic(`runtime error: ${text}`, type);
}

/** A `runtime.Error` with its whole message. */
export function faultPanic(message: GoString, type: FaultName): GoPanic {
  return new GoPanic(new Boxed(faultType(type), message));
}

export function nilDereference(): GoPanic {
  return runtimePanic("invalid memory address or nil pointer dereference");
}

export function indexOutOfRange(index: number | bigint, length: number): GoPanic {
  return runtimePanic(`index out of range [${index}]${index < 0 ? "" : ` with length ${length}`}`, "boundsError");
}
