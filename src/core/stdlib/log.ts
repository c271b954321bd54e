import type { Integer } from "../number/integer.ts";
import type { Binding, Host, LibraryPackage } from "../run/library.ts";
import { Exit, textPanic } from "../run/panics.ts";
import { elementsOf, type Boxed, type Slice, type Value } from "../run/values.ts";
import { Unsupported } from "../syntax/source.ts";
import type { GoString } from "../syntax/utf8.ts";
import { sprint, sprintf, sprintln } from "./fmt/print-operands.ts";
import { fieldsAt } from "./methods.ts";
import { boxedPointer } from "./new-error.ts";
import { writeTo } from "./streams.ts";

/** Each is both a function and a method of `*Logger`. */
const SHARED = `
func Print(v ...any)
func Println(v ...any)
func Printf(format string, v ...any)
func Fatal(v ...any)
func Fatalln(v ...any)
func Fatalf(format string, v ...any)
func Panic(v ...any)
func Panicln(v ...any)
func Panicf(format string, v ...any)
func Output(calldepth int, s string) error
func Flags() int
func SetFlags(flag int)
func Prefix() string
func SetPrefix(prefix string)
func Writer() io.Writer
func SetOutput(w io.Writer)
`;

const declarations = `package log

import (
	"fmt"
	"io"
	"os"
)

const (
	Ldate = 1 << iota
	Ltime
	Lmicroseconds
	Llongfile
	Lshortfile
	LUTC
	Lmsgprefix
	LstdFlags = Ldate | Ltime
)

type Logger struct {
	out    io.Writer
	prefix string
	flag   int
}

func New(out io.Writer, prefix string, flag int) *Logger
func Default() *Logger
${SHARED}${/* @__PURE__ */ SHARED.replaceAll("func ", "func (l *Logger) ")}`;

type Logger = [out: Boxed | null, prefix: GoString, flags: number];
type Method = (logger: Logger, ...values: never[]) => Value;

const FLAG = { date: 1, time: 2, microseconds: 4, file: 8 | 16, prefixLast: 64 };

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind: (host) => {
    const stderr = boxedPointer(host.type("os", "File"), host.variable("os", "Stderr") as Value[] | null);
    const standard: Logger = [stderr, "", FLAG.date | FLAG.time];
    const bindings: Record<string, Binding> = {
      New: (out: Boxed | null, prefix: GoString, flags: Integer) => [out, prefix, storedFlags(flags)],
      Default: () => standard,
    };
    for (const [name, method] of Object.entries(loggerMethods(host))) {
      bindings[name] = (...values: never[]) => method(standard, ...values);
      bindings["Logger." + name] = (logger: Logger | null, ...values: never[]) => method(fieldsAt(logger), ...values);
    }
    return bindings;
  },
};

function storedFlags(flags: Integer): number {
  return Number(BigInt.asIntN(32, BigInt(flags)));
}

function loggerMethods(host: Host): Record<string, Method> {
  const methods: Record<string, Method> = {
    Output: (logger, _depth: Integer, text: GoString) => output(host, logger, text),
    Writer: ([out]) => out,
    Prefix: ([, prefix]) => prefix,
    Flags: ([, , flags]) => flags,
    SetOutput: (logger, out: Boxed | null) => (logger[0] = out),
    SetPrefix: (logger, prefix: GoString) => (logger[1] = prefix),
    SetFlags: (logger, flags: Integer) => (logger[2] = storedFlags(flags)),
  };
  for (const family of ["Print", "Fatal", "Panic"]) {
    const log = (logger: Logger, text: GoString): null => {
      output(host, logger, text);
      if (family === "Fatal") throw new Exit(1);
      if (family === "Panic") throw textPanic(text);
      return null;
    };
    methods[family] = (logger, operands: Slice | null) => log(logger, sprint(host, elementsOf(operands)));
    methods[family + "ln"] = (logger, operands: Slice | null) => log(logger, sprintln(host, elementsOf(operands)));
    methods[family + "f"] = (logger, format: GoString, operands: Slice | null) =>
      log(logger, sprintf(host, format, elementsOf(operands)));
  }
  return methods;
}

function output(host: Host, [out, prefix, flags]: Logger, text: GoString): Boxed | null {
  if (flags & FLAG.file) throw new Unsupported("log.Lshortfile and log.Llongfile");
  const date = flags & FLAG.date ? "2009/11/10 " : "";
  const time = flags & FLAG.microseconds ? "23:00:00.000000 " : flags & FLAG.time ? "23:00:00 " : "";
  if (date || time) host.note("The clock here stands at 2009-11-10 23:00:00 UTC.");
  const line = (flags & FLAG.prefixLast ? date + time + prefix : prefix + date + time) + text;
  return writeTo(host, out, line.endsWith("\n") ? line : line + "\n")[1];
}
