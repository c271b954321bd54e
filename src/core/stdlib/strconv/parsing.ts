import type { Integer } from "../../number/integer.ts";
import { floatOfBits } from "../../run/float-bits.ts";
import type { Binding, Host } from "../../run/library.ts";
import type { Boxed, Value } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { wordBits } from "../../target.ts";
import { fieldsAt } from "../methods.ts";
import { errorText, newError } from "../new-error.ts";
import { errorOfParsing, numberError } from "./number-error.ts";
import {
  parseBool,
  parseComplex,
  parseSigned,
  parseUnsigned,
  parseWholeFloat,
  withoutSign,
  type Parsed,
} from "./parse-number.ts";
import { quote, reserveForQuoting } from "./quote.ts";
import { readCharacter, readLiteral, unquote } from "./unquote.ts";

type NumError = [functionName: GoString, text: GoString, cause: Boxed | null] | null;

const FLOAT32_NAN = 0x7fc00000n;

export function bindParsing(host: Host): Record<string, Binding> {
  const results = (name: string, text: GoString, parsed: Parsed<Value>): Value[] => {
    host.spend(10 + text.length);
    return [parsed.value, errorOfParsing(host, name, text, parsed)];
  };
  const integerParser =
    (name: string, isSigned: boolean) =>
    (text: GoString, base: Integer, bitSize: Integer): Value => {
      const complaint = (isSigned ? withoutSign(text) : text) && complaintAbout(base, bitSize);
      if (complaint) return [0, numberError(host, name, text, newError(host, complaint))];
      const parse = isSigned ? parseSigned : parseUnsigned;
      return results(name, text, parse(text, Number(base), Number(bitSize) || wordBits(host.target)));
    };
  /** Removing underscores makes a small string for each. */
  const reserved = (text: GoString): GoString => {
    if (text.includes("_")) host.allocate(text.length * 32);
    return text;
  };
  const syntaxError = (): Value => host.variable("strconv", "ErrSyntax");
  const textResults = (text: GoString | undefined): Value => (text === undefined ? ["", syntaxError()] : [text, null]);

  return {
    ErrRange: () => newError(host, "value out of range"),
    ErrSyntax: () => newError(host, "invalid syntax"),
    "NumError.Error": (error: NumError) => {
      const [name, text, cause] = fieldsAt(error);
      reserveForQuoting(host, text);
      return `strconv.${name}: parsing ${quote(text)}: ${errorText(host, cause)}`;
    },
    "NumError.Unwrap": (error: NumError) => fieldsAt(error)[2],
    Atoi: (text: GoString) => results("Atoi", text, parseSigned(text, 10, wordBits(host.target))),
    ParseInt: integerParser("ParseInt", true),
    ParseUint: integerParser("ParseUint", false),
    ParseBool: (text: GoString) => results("ParseBool", text, parseBool(text)),
    ParseFloat: (text: GoString, bitSize: Integer) => {
      const parsed = parseWholeFloat(reserved(text), bitSize === 32 ? 32 : 64);
      // Passing through float32 drops the payload of math.NaN().
      const isNarrowNaN = bitSize === 32 && Number.isNaN(parsed.value);
      return results("ParseFloat", text, isNarrowNaN ? { value: floatOfBits(FLOAT32_NAN, 32) } : parsed);
    },
    ParseComplex: (text: GoString, bitSize: Integer) =>
      results("ParseComplex", text, parseComplex(reserved(text), bitSize === 64 ? 32 : 64)),
    Unquote: (text: GoString) => {
      reserveForQuoting(host, text);
      return textResults(unquote(text));
    },
    QuotedPrefix: (text: GoString) => {
      reserveForQuoting(host, text);
      const literal = readLiteral(text);
      return textResults(literal && text.slice(0, literal.length));
    },
    UnquoteChar: (text: GoString, delimiter: number) => {
      const character = readCharacter(text, 0, String.fromCharCode(delimiter));
      return character
        ? [character.value, character.isMultibyte, text.slice(character.end), null]
        : [0, false, "", syntaxError()];
    },
  };
}

function complaintAbout(base: Integer, bitSize: Integer): string | undefined {
  if (base !== 0 && (base < 2 || base > 36)) return `invalid base ${base}`;
  return bitSize < 0 || bitSize > 64 ? `invalid bit size ${bitSize}` : undefined;
}
