import type { Integer } from "../../number/integer.ts";
import type { Host, Native } from "../../run/library.ts";
import { stringOfByteSlice, type Boxed, type Slice } from "../../run/values.ts";
import { encodeRune, type GoString } from "../../syntax/utf8.ts";
import { errorText, newError } from "../new-error.ts";
import { quote } from "../strconv/quote.ts";
import { appendText } from "../streams.ts";
import { floatText } from "./float-digits.ts";
import { parseFloatInto, scanFloatInto } from "./float-parsing.ts";
import { floatValue, newFloat, setFloat, type FloatPointer } from "./float-storage.ts";
import { UNSET, withPrecision, type BigFloat } from "./float-value.ts";
import { formatState, positiveSign, type FormatState } from "./format-state.ts";
import { scanStateCursor } from "./scanner.ts";

const VERB_SYNONYMS: Partial<Record<string, string>> = { F: "f", v: "g" };

export function bindFloatText(host: Host): Record<string, Native> {
  const text = (x: FloatPointer, verb: number, precision: Integer): GoString =>
    floatText(host, floatValue(x), String.fromCharCode(verb), Number(precision));
  const marshalled = (x: FloatPointer): GoString => (x ? floatText(host, floatValue(x), "g", -1) : "<nil>");

  return {
    "Float.Text": text,
    "Float.String": (x: FloatPointer) => plainText(host, floatValue(x)),
    "Float.Append": (x: FloatPointer, buffer: Slice | null, verb: number, precision: Integer) =>
      appendText(host, buffer, text(x, verb, precision)),
    "Float.AppendText": (x: FloatPointer, buffer: Slice | null) => [appendText(host, buffer, marshalled(x)), null],
    "Float.MarshalText": (x: FloatPointer) => [appendText(host, null, marshalled(x)), null],
    "Float.Format": (x: FloatPointer, output: Boxed | null, verb: number) => {
      const state = formatState(host, output);
      state.write(formatFloat(host, floatValue(x), state, encodeRune(verb)));
    },
    ParseFloat: (source: GoString, base: Integer, precision: Integer, mode: number) => {
      const z = setFloat(host, newFloat(), withPrecision(host, { ...UNSET, mode }, Number(precision)));
      return parseFloatInto(host, z, source, Number(base));
    },
    "Float.Parse": (z: FloatPointer, source: GoString, base: Integer) => parseFloatInto(host, z, source, Number(base)),
    "Float.SetString": (z: FloatPointer, source: GoString) => {
      const [, , error] = parseFloatInto(host, z, source, 0);
      return error ? [null, false] : [z, true];
    },
    "Float.UnmarshalText": (z: FloatPointer, bytes: Slice | null) => {
      const source = stringOfByteSlice(bytes);
      const [, , error] = parseFloatInto(host, z, source, 0);
      if (!error) return null;
      return newError(
        host,
        `math/big: cannot unmarshal ${quote(source)} into a *big.Float (${errorText(host, error)})`,
      );
    },
    "Float.Scan": (z: FloatPointer, state: Boxed | null) => {
      const cursor = scanStateCursor(host, state);
      scanFloatInto(host, z, cursor, 0);
      return cursor.error;
    },
  };
}

function plainText(host: Host, x: BigFloat): GoString {
  return floatText(host, x, "g", 10);
}

function formatFloat(host: Host, x: BigFloat, state: FormatState, givenVerb: GoString): GoString {
  const verb = VERB_SYNONYMS[givenVerb] ?? givenVerb;
  if (!"beEfgGpx".includes(verb)) return `%!${verb}(*big.Float=${plainText(host, x)})`;
  const precision = state.precision ?? ("gG".includes(verb) ? -1 : 6);
  const digits = floatText(host, x, verb, precision).replace(/^[+-]/, "");
  const isInfinite = x.form === "infinite";
  const sign = x.negative ? "-" : isInfinite ? (state.hasFlag(" ") ? " " : "+") : positiveSign(state);
  if (state.hasFlag("0") && !isInfinite) return sign + digits.padStart(state.width - sign.length, "0");
  return state.hasFlag("-") ? (sign + digits).padEnd(state.width) : (sign + digits).padStart(state.width);
}
