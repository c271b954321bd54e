import { basicNameOf, complexPartBitsOf, floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import { underlying, type Type } from "../../check/types.ts";
import { store } from "../../run/aggregates.ts";
import { textPanic } from "../../run/panics.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import type { Boxed, Value } from "../../run/values.ts";
import { decodeRune, encodeRune, type GoString } from "../../syntax/utf8.ts";
import { methodWithSignature } from "../methods.ts";
import { boxedPointer, isSentinel } from "../new-error.ts";
import { unquote } from "../strconv/unquote.ts";
import { byteSliceOf } from "../streams.ts";
import { isSpace } from "../unicode/runes.ts";
import { type ScanInput } from "./scan-input.ts";
import {
  expectVerb,
  FLOAT_VERBS,
  isHexadecimalDigit,
  oneOf,
  scanComplex,
  scanFloat,
  scanInteger,
  startOperand,
  takeWord,
} from "./scan-numbers.ts";

/** Reads one value into what the operand points to, or lets the operand's `Scan` method do it. */
export function scanOperand(input: ScanInput, verb: GoString, operand: Boxed | null): void {
  const { host } = input;
  if (!operand) throw textPanic("reflect: call of reflect.Value.Type on zero Value");
  const own = methodWithSignature(host, operand, "Scan", "func(fmt.ScanState, int32) error");
  if (own) {
    const error = own.invoke(boxedPointer(host.type("fmt", "ss"), [input]), decodeRune(verb, 0).rune) as Boxed | null;
    if (error) throw input.failure(isSentinel(host, error, "io", "EOF") ? input.ioError("ErrUnexpectedEOF") : error);
    return;
  }
  const pointer = underlying(operand.type);
  if (pointer.kind !== "pointer") throw input.failure("type not a pointer: " + runtimeTypeName(operand.type));
  const isNilOfOwnType = operand.value === null && pointer.element.kind === "named";
  const value = isNilOfOwnType ? undefined : scanValue(input, verb, pointer.element);
  if (value === undefined) throw input.failure("can't scan type: " + runtimeTypeName(operand.type));
  store(operand.value, pointer.element, value);
}

function scanValue(input: ScanInput, verb: GoString, type: Type): Value | undefined {
  const format = integerFormatOf(type, input.host.target);
  if (format) return scanInteger(input, verb, format);
  const floatBits = floatBitsOf(type);
  if (floatBits) {
    // Go does not check the verb for a named float type.
    if (type.kind === "basic") expectVerb(input, verb, FLOAT_VERBS, type.name);
    return scanFloat(input, floatBits);
  }
  const partBits = complexPartBitsOf(type);
  if (partBits) return scanComplex(input, verb, partBits);
  if (basicNameOf(type) === "bool") return scanBool(input, verb);
  if (basicNameOf(type) === "string") return scanString(input, verb);
  const shape = underlying(type);
  const isBytes = shape.kind === "slice" && basicNameOf(shape.element) === "uint8";
  return isBytes ? byteSliceOf(input.host, scanString(input, verb)) : undefined;
}

/** The first letter decides, and anything unknown is false. A second letter of the word calls for all the rest. */
function scanBool(input: ScanInput, verb: GoString): boolean {
  startOperand(input);
  expectVerb(input, verb, "tv", "boolean");
  const first = input.next();
  const rest = oneOf("tT")(first) ? "rue" : oneOf("fF")(first) ? "alse" : "";
  const { length } = takeWord(input, rest);
  if (length > 0 && length < rest.length) throw input.failure("syntax error scanning boolean");
  return oneOf("1tT")(first);
}

function scanString(input: ScanInput, verb: GoString): GoString {
  expectVerb(input, verb, "svqxX", "string");
  startOperand(input);
  if (verb === "q") return scanQuoted(input);
  if (verb === "s" || verb === "v") return input.takeWhile((rune) => !isSpace(rune));
  const bytes = input.gather(() => scanHexadecimalByte(input));
  if (!bytes) throw input.failure("no hex data for %x string");
  return bytes;
}

function scanHexadecimalByte(input: ScanInput): GoString {
  const high = input.takeIf(isHexadecimalDigit);
  if (!high) return "";
  const low = input.nextRequired();
  if (!isHexadecimalDigit(low)) throw input.failure("illegal hex digit");
  return String.fromCharCode(parseInt(high + encodeRune(low), 16));
}

function scanQuoted(input: ScanInput): GoString {
  const nextCharacter = (): GoString => encodeRune(input.nextRequired());
  const delimiter = nextCharacter();
  if (delimiter !== "`" && delimiter !== '"') throw input.failure("expected quoted string");
  const content = input.gather(() => {
    const character = nextCharacter();
    if (character === delimiter) return "";
    return character === "\\" && delimiter === '"' ? character + nextCharacter() : character;
  });
  const text = delimiter === "`" ? content : unquote(`"${content}"`);
  if (text === undefined) throw input.failure(input.host.variable("strconv", "ErrSyntax") as Boxed);
  return text;
}
