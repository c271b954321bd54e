import type { NamedType, PointerType } from "../check/types.ts";
import type { Host } from "../run/library.ts";
import { Boxed, type Value } from "../run/values.ts";
import type { GoString } from "../syntax/utf8.ts";
import { promisedMethod } from "./methods.ts";

const pointerTypes = /* @__PURE__ */ new WeakMap<NamedType, PointerType>();

/** `&T{fields…}` in an interface. What is known about a type is cached by its object, so there is one for each T. */
export function boxedPointer(element: NamedType, fields: Value[] | null): Boxed {
  let type = pointerTypes.get(element);
  if (!type) pointerTypes.set(element, (type = { kind: "pointer", element }));
  return new Boxed(type, fields);
}

/** `errors.New`. The calling package's declarations must import "errors". */
export function newError(host: Host, text: GoString): Boxed {
  return boxedPointer(host.type("errors", "errorString"), [text]);
}

/** `error.Error()`. */
export function errorText(host: Host, error: Boxed | null): GoString {
  return promisedMethod(host, error, "Error").invoke() as GoString;
}

/** Whether an error is the very one that a package variable such as `io.EOF` holds. */
export function isSentinel(host: Host, error: Boxed | null, packagePath: string, name: string): boolean {
  return error !== null && error.value === (host.variable(packagePath, name) as Boxed | null)?.value;
}
