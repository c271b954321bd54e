import { identical } from "../check/identity.ts";
import { isComparable } from "../check/type-sets.ts";
import { underlying, type Type } from "../check/types.ts";
import { copyValue, pointerTo, store, zeroValue } from "../run/aggregates.ts";
import { valuesEqual } from "../run/equality.ts";
import type { Host, LibraryPackage } from "../run/library.ts";
import { textPanic } from "../run/panics.ts";
import { Boxed, elementsOf, Slice, type Value } from "../run/values.ts";
import type { GoString } from "../syntax/utf8.ts";
import { fieldsAt, isError, methodWithSignature } from "./methods.ts";
import { boxedPointer, errorText, newError } from "./new-error.ts";

const declarations = `package errors

var ErrUnsupported error

type errorString struct{ s string }
func (e *errorString) Error() string

type joinError struct{ errs []error }
func (e *joinError) Error() string
func (e *joinError) Unwrap() []error

func New(text string) error
func Join(errs ...error) error
func Unwrap(err error) error
func Is(err, target error) bool
func As(err error, target any) bool
func AsType[E error](err error) (E, bool)
`;

type MaybeError = Boxed | null;

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind: (host) => ({
    ErrUnsupported: () => newError(host, "unsupported operation"),
    "errorString.Error": (error: [GoString] | null) => fieldsAt(error)[0],
    "joinError.Error": (error: [Slice] | null) => joinedText(host, fieldsAt(error)[0]),
    "joinError.Unwrap": (error: [Slice] | null) => fieldsAt(error)[0],
    New: (text: GoString) => newError(host, text),
    Join: (errors: Slice | null) => {
      const present = elementsOf(errors).filter((error) => error !== null);
      return present.length > 0 ? boxedPointer(host.type("errors", "joinError"), [new Slice(present)]) : null;
    },
    Unwrap: (error: MaybeError) =>
      (error && methodWithSignature(host, error, "Unwrap", "func() error")?.invoke()) ?? null,
    Is: (error: MaybeError, target: MaybeError) => (target ? is(host, error, target) : error === null),
    As: (error: MaybeError, target: Boxed | null) => error !== null && as(host, error, checkedTarget(host, target)),
    AsType: {
      generic:
        ([element]) =>
        (error: MaybeError) => {
          const cells = [zeroValue(element)];
          const pointer = new Boxed({ kind: "pointer", element }, pointerTo(cells, 0, element));
          return as(host, error, { pointer, element }) ? [cells[0], true] : [zeroValue(element), false];
        },
    },
  }),
};

function joinedText(host: Host, errors: Slice): GoString {
  let text = "";
  elementsOf<MaybeError>(errors).forEach((error, index) => {
    const line = errorText(host, error);
    host.allocate(text.length + line.length);
    text += index > 0 ? "\n" + line : line;
  });
  return text;
}

/** Searches an error and all that it wraps, depth first. */
function someInTree(host: Host, root: MaybeError, matches: (error: Boxed) => boolean): boolean {
  const waiting = [root];
  while (waiting.length > 0) {
    const error = waiting.pop();
    if (!error) continue;
    host.spend(20);
    if (matches(error)) return true;
    const single = methodWithSignature(host, error, "Unwrap", "func() error");
    if (single) waiting.push(single.invoke() as MaybeError);
    const several = methodWithSignature(host, error, "Unwrap", "func() []error");
    if (several)
      for (const wrapped of elementsOf<MaybeError>(several.invoke() as Slice | null).reverse()) waiting.push(wrapped);
  }
  return false;
}

function is(host: Host, root: MaybeError, target: Boxed): boolean {
  const canCompare = isComparable(target.type);
  return someInTree(
    host,
    root,
    (error) =>
      (canCompare && identical(error.type, target.type) && valuesEqual(error.value, target.value, target.type)) ||
      methodWithSignature(host, error, "Is", "func(error) bool")?.invoke(target) === true,
  );
}

interface Destination {
  readonly pointer: Boxed;
  readonly element: Type;
}

function checkedTarget(host: Host, pointer: Boxed | null): Destination {
  if (!pointer) throw textPanic("errors: target cannot be nil");
  const type = underlying(pointer.type);
  if (type.kind !== "pointer" || pointer.value === null) throw textPanic("errors: target must be a non-nil pointer");
  const { element } = type;
  if (underlying(element).kind !== "interface" && !isError(host, new Boxed(element, zeroValue(element)))) {
    throw textPanic("errors: *target must be interface or implement error");
  }
  return { pointer, element };
}

function as(host: Host, root: MaybeError, { pointer, element }: Destination): boolean {
  return someInTree(host, root, (error) => {
    const asserted = assertType(host, error, element);
    if (asserted === undefined) {
      return methodWithSignature(host, error, "As", "func(interface {}) bool")?.invoke(pointer) === true;
    }
    store(pointer.value, element, asserted);
    return true;
  });
}

function assertType(host: Host, error: Boxed, type: Type): Value | undefined {
  const wanted = underlying(type);
  if (wanted.kind !== "interface") return identical(error.type, type) ? copyValue(error.value, type) : undefined;
  const hasAll = wanted.methods.every(({ name, signature }) => {
    const method = host.method(error, name);
    return method !== undefined && identical(method.signature, signature);
  });
  return hasAll ? error : undefined;
}
