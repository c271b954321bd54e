import { formatFloat, type FloatVerb } from "../../number/float-text.ts";
import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import type { Complex, Slice } from "../../run/values.ts";
import type { GoString } from "../../syntax/utf8.ts";
import { appendText } from "../streams.ts";
import { isGraphic, isPrint } from "./printable.ts";
import { canBackquote, isPrintableAscii, quote, quoteRune, reserveForQuoting, type RuneTest } from "./quote.ts";

export function bindFormatting(host: Host): Record<string, Binding> {
  const bindings: Record<string, Binding> = {
    Itoa: (value: Integer) => String(value),
    FormatComplex: (value: Complex, verb: number, precision: Integer, bitSize: Integer) => {
      if (bitSize !== 64 && bitSize !== 128) throw textPanic("invalid bitSize");
      const [real, imaginary] = [value.real, value.imaginary].map((part) =>
        floatText(host, part, verb, precision, bitSize / 2),
      );
      return `(${real}${/^[+-]/.test(imaginary) ? "" : "+"}${imaginary}i)`;
    },
    CanBackquote: (text: GoString) => {
      host.spend(text.length);
      return canBackquote(text);
    },
    IsPrint: isPrint,
    IsGraphic: isGraphic,
  };

  /** Binds `FormatX` or `QuoteX`, and its twin `AppendX`. */
  function bindPair(name: string, format: (...values: never[]) => GoString): void {
    bindings[name] = format;
    bindings["Append" + name.replace("Format", "")] = (slice: Slice | null, ...values: never[]) =>
      appendText(host, slice, format(...values));
  }

  bindPair("FormatBool", (value: boolean) => String(value));
  bindPair("FormatInt", integerText);
  bindPair("FormatUint", integerText);
  bindPair("FormatFloat", (value: number, verb: number, precision: Integer, bitSize: Integer) =>
    floatText(host, value, verb, precision, bitSize),
  );
  const alphabets: Record<string, RuneTest> = { "": isPrint, ToASCII: isPrintableAscii, ToGraphic: isGraphic };
  for (const [suffix, isShown] of Object.entries(alphabets)) {
    bindPair("QuoteRune" + suffix, (rune: number) => quoteRune(rune, isShown));
    bindPair("Quote" + suffix, (text: GoString) => {
      reserveForQuoting(host, text);
      return quote(text, isShown);
    });
  }
  return bindings;
}

function integerText(value: Integer, base: Integer): GoString {
  if (base < 2 || base > 36) throw textPanic("strconv: illegal AppendInt/FormatInt base");
  return value.toString(Number(base));
}

function floatText(host: Host, value: number, verbCode: number, precision: Integer, bitSize: Integer): GoString {
  if (bitSize !== 32 && bitSize !== 64) throw textPanic("strconv: illegal AppendFloat/FormatFloat bitSize");
  const verb = String.fromCharCode(verbCode);
  const places = Number(precision);
  if (!"beEfgGxX".includes(verb)) {
    const isFinite = Number.isFinite(bitSize === 32 ? Math.fround(value) : value);
    return isFinite ? "%" + verb : formatFloat(value, "g", -1, bitSize);
  }
  host.allocate(Math.max(places, 0));
  host.spend(20 + Math.max(places, 0) / 8);
  return formatFloat(value, verb as FloatVerb, places, bitSize);
}
