import type { Signature } from "../check/types.ts";
import type { BoundMethod, Host } from "../run/library.ts";
import { nilDereference } from "../run/panics.ts";
import { runtimeTypeName } from "../run/type-names.ts";
import type { Boxed, Value } from "../run/values.ts";

const signatureTexts = /* @__PURE__ */ new WeakMap<Signature, string>();

/** A type assertion to an interface of one method. The signature is written as `%T` shows it. */
export function methodWithSignature(
  host: Host,
  receiver: Boxed,
  name: string,
  signature: string,
): BoundMethod | undefined {
  const method = host.method(receiver, name);
  if (!method) return undefined;
  let text = signatureTexts.get(method.signature);
  if (text === undefined) signatureTexts.set(method.signature, (text = runtimeTypeName(method.signature)));
  return text === signature ? method : undefined;
}

/** A method that the receiver's interface type promises, so that only a nil interface lacks it. */
export function promisedMethod(host: Host, receiver: Boxed | null, name: string): BoundMethod {
  const method = receiver && host.method(receiver, name);
  if (!method) throw nilDereference();
  return method;
}

export function isError(host: Host, value: Boxed): boolean {
  return methodWithSignature(host, value, "Error", "func() string") !== undefined;
}

/** The fields behind a library method's pointer receiver. */
export function fieldsAt<Fields extends Value[]>(receiver: Fields | null): Fields {
  if (!receiver) throw nilDereference();
  return receiver;
}
