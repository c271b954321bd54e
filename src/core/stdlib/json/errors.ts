import { underlying, type Type } from "../../check/types.ts";
import type { Binding, Host } from "../../run/library.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import type { Boxed, Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { fieldsAt } from "../methods.ts";
import { boxedPointer, errorText } from "../new-error.ts";

export const errorDeclarations: string = `
type rtype struct{ text, name, isPointer opaque }
func (t *rtype) Name() string
func (t *rtype) String() string

type InvalidUnmarshalError struct{ Type *rtype }
type MarshalerError struct{ Type *rtype; Err error; sourceFunc string }
type SyntaxError struct{ msg string; Offset int64 }
type UnmarshalTypeError struct{ Value string; Type *rtype; Offset int64; Struct, Field string }
type UnsupportedTypeError struct{ Type *rtype }
type UnsupportedValueError struct{ value opaque; Str string }
type corruptInputError int64

func (e *InvalidUnmarshalError) Error() string
func (e *MarshalerError) Error() string
func (e *MarshalerError) Unwrap() error
func (e *SyntaxError) Error() string
func (e *UnmarshalTypeError) Error() string
func (e *UnsupportedTypeError) Error() string
func (e *UnsupportedValueError) Error() string
func (e corruptInputError) Error() string
`;

/** `rtype` stands in for `reflect.Type`, as far as a program needs it to report an error. */
export const missingFromErrors: string =
  "InvalidUTF8Error UnmarshalFieldError UnsupportedValueError.Value " +
  (
    "Align AssignableTo Bits CanSeq CanSeq2 ChanDir Comparable ConvertibleTo Elem Field FieldAlign FieldByIndex " +
    "FieldByName FieldByNameFunc Fields Implements In Ins IsVariadic Key Kind Len Method MethodByName Methods " +
    "NumField NumIn NumMethod NumOut Out Outs OverflowComplex OverflowFloat OverflowInt OverflowUint PkgPath Size"
  ).replace(/\w+/g, "rtype.$&");

type TypeDescription = [text: GoString, name: GoString, isPointer: boolean];

export type TypeErrorFields = [
  value: GoString,
  type: TypeDescription | null,
  offset: number,
  struct: GoString,
  field: GoString,
];

/** Without its package; empty for a type that has no name. */
export function shortTypeName(type: Type): GoString {
  return type.kind === "named" || type.kind === "basic" ? runtimeTypeName(type).replace(/^\w+\./, "") : "";
}

export function describeType(type: Type): TypeDescription {
  return [runtimeTypeName(type), shortTypeName(type), underlying(type).kind === "pointer"];
}

type ErrorName =
  `${"InvalidUnmarshal" | "Marshaler" | "Syntax" | "UnmarshalType" | "UnsupportedType" | "UnsupportedValue"}Error`;

export function jsonError(host: Host, name: ErrorName, ...fields: Value[]): Boxed {
  return boxedPointer(host.type("encoding/json", name), fields);
}

/** Carries a Go error out of the encoding or decoding that it ends. */
export class Abandoned extends Error {
  readonly error: Boxed;

  constructor(error: Boxed) {
    super("JSON abandoned");
    this.error = error;
  }
}

export function unlessAbandoned<Result>(work: () => Result): Result | Boxed {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Abandoned) return thrown.error;
    throw thrown;
  }
}

export function bindErrors(host: Host): Record<string, Binding> {
  const textOf = (type: TypeDescription | null): GoString => fieldsAt(type)[0];
  return {
    "rtype.String": textOf,
    "rtype.Name": (type: TypeDescription | null) => fieldsAt(type)[1],
    "InvalidUnmarshalError.Error": ([type]: [TypeDescription | null]) =>
      `json: Unmarshal(${type ? `${type[2] ? "nil" : "non-pointer"} ${type[0]}` : "nil"})`,
    "MarshalerError.Error": ([type, cause, method]: [TypeDescription | null, Boxed | null, GoString]) =>
      `json: error calling ${method || "MarshalJSON"} for type ${textOf(type)}: ${errorText(host, cause)}`,
    "MarshalerError.Unwrap": (error: Value[]) => error[1],
    "SyntaxError.Error": ([message]: Value[]) => message,
    "UnmarshalTypeError.Error": ([value, type, , struct, field]: TypeErrorFields) =>
      `json: cannot unmarshal ${value} into Go ${struct || field ? `struct field ${struct}.${field}` : "value"} of type ${textOf(type)}`,
    "UnsupportedTypeError.Error": ([type]: [TypeDescription | null]) => `json: unsupported type: ${textOf(type)}`,
    "UnsupportedValueError.Error": ([, text]: [null, GoString]) => `json: unsupported value: ${text}`,
    "corruptInputError.Error": (offset: number) => `illegal base64 data at input byte ${offset}`,
  };
}
