import type { Binding, Host } from "../../run/library.ts";
import { elementsOf, Slice, type Boxed, type Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { fieldsAt, isError } from "../methods.ts";
import { boxedPointer, newError } from "../new-error.ts";
import { writeFile, type File } from "../standard-files.ts";
import { appendText, writeTo } from "../streams.ts";
import { sprint, sprintf, sprintln, type Operands } from "./print-operands.ts";

type Variadic = Slice | null;
type Wrapper = [message: GoString, wrapped: Value] | null;

export function bindPrinting(host: Host): Record<string, Binding> {
  const spaced = (operands: Variadic): GoString => sprint(host, elementsOf(operands));
  const line = (operands: Variadic): GoString => sprintln(host, elementsOf(operands));
  const formatted = (format: GoString, operands: Variadic): GoString => sprintf(host, format, elementsOf(operands));
  const printed = (text: GoString): Value => writeFile(host, host.variable("os", "Stdout") as File, text);
  const kept = (text: GoString): GoString => {
    host.allocate(text.length);
    return text;
  };
  return {
    Print: (operands: Variadic) => printed(spaced(operands)),
    Println: (operands: Variadic) => printed(line(operands)),
    Printf: (format: GoString, operands: Variadic) => printed(formatted(format, operands)),
    Sprint: (operands: Variadic) => kept(spaced(operands)),
    Sprintln: (operands: Variadic) => kept(line(operands)),
    Sprintf: (format: GoString, operands: Variadic) => kept(formatted(format, operands)),
    Fprint: (writer: Boxed | null, operands: Variadic) => writeTo(host, writer, spaced(operands)),
    Fprintln: (writer: Boxed | null, operands: Variadic) => writeTo(host, writer, line(operands)),
    Fprintf: (writer: Boxed | null, format: GoString, operands: Variadic) =>
      writeTo(host, writer, formatted(format, operands)),
    Append: (bytes: Slice | null, operands: Variadic) => appendText(host, bytes, spaced(operands)),
    Appendln: (bytes: Slice | null, operands: Variadic) => appendText(host, bytes, line(operands)),
    Appendf: (bytes: Slice | null, format: GoString, operands: Variadic) =>
      appendText(host, bytes, formatted(format, operands)),
    Errorf: (format: GoString, operands: Variadic) => errorf(host, format, elementsOf(operands)),
    "wrapError.Error": (error: Wrapper) => fieldsAt(error)[0],
    "wrapError.Unwrap": (error: Wrapper) => fieldsAt(error)[1],
    "wrapErrors.Error": (error: Wrapper) => fieldsAt(error)[0],
    "wrapErrors.Unwrap": (error: Wrapper) => fieldsAt(error)[1],
  };
}

function errorf(host: Host, format: GoString, operands: Operands): Boxed {
  const indexes: number[] = [];
  const text = sprintf(host, format, operands, indexes);
  host.allocate(text.length);
  if (indexes.length === 0) return newError(host, text);
  const errors = operands.filter((operand, index) => indexes.includes(index) && operand && isError(host, operand));
  if (indexes.length === 1) return boxedPointer(host.type("fmt", "wrapError"), [text, errors.at(0) ?? null]);
  return boxedPointer(host.type("fmt", "wrapErrors"), [text, errors.length > 0 ? new Slice(errors) : null]);
}
