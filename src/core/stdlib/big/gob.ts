import { bitLength } from "../../number/fraction.ts";
import type { Host, Native } from "../../run/library.ts";
import { elementsOf, Slice, type Value } from "../../run/values.ts";
import { Unsupported } from "../../syntax/source.ts";
import { wordBits } from "../../target.ts";
import { fieldsAt } from "../methods.ts";
import { newError } from "../new-error.ts";
import { floatText } from "./float-digits.ts";
import { floatValue, setFloat, type FloatPointer } from "./float-storage.ts";
import { FORMS, UNSET, withPrecision, type BigFloat } from "./float-value.ts";
import { intMagnitude, intState, setSignAndMagnitude, type IntPointer } from "./int-storage.ts";
import type { RatPointer } from "./rat-storage.ts";
import { bytesOf, joinPieces, roundUpToWords } from "./words.ts";

const VERSION = 1;
const TOO_SHORT = "buffer too small";

/** Why the bytes could not be decoded, if they could not. */
type Fault = string | undefined;

export function bindGob(host: Host): Record<string, Native> {
  function encoder<Struct>(encode: (host: Host, x: Struct) => number[]): Native {
    return (x: Struct | null) => [x ? new Slice(encode(host, x)) : null, null];
  }

  function decoder<Pointer>(name: string, decode: (host: Host, z: Pointer, bytes: number[]) => Fault): Native {
    return (z: Pointer, bytes: Slice | null): Value => {
      const fault = decode(host, z, elementsOf<number>(bytes));
      return fault === undefined ? null : newError(host, `${name}.GobDecode: ${fault}`);
    };
  }

  return {
    "Int.GobEncode": encoder(encodeInt),
    "Int.GobDecode": decoder("Int", decodeInt),
    "Rat.GobEncode": encoder(encodeRat),
    "Rat.GobDecode": decoder("Rat", decodeRat),
    "Float.GobEncode": encoder(encodeFloat),
    "Float.GobDecode": decoder("Float", decodeFloat),
  };
}

function bytesOfUint32(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
}

function uint32At(bytes: number[], start: number): number {
  return bytes.slice(start, start + 4).reduce((value, byte) => value * 256 + byte);
}

function unknownVersion(version: number): Fault {
  return `encoding version ${version} not supported`;
}

function versionAndSign(x: IntPointer): number {
  return (VERSION << 1) | Number(intState(x).negative);
}

function encodeInt(host: Host, x: IntPointer): number[] {
  return [versionAndSign(x), ...bytesOf(host, intMagnitude(x))];
}

/** No bytes at all make the zero value, here and in the other decoders. */
function decodeInt(host: Host, z: IntPointer, [header = VERSION << 1, ...digits]: number[]): Fault {
  if (header >> 1 !== VERSION) return unknownVersion(header >> 1);
  setSignAndMagnitude(host, z, header % 2 === 1, joinPieces(host, digits, 8));
  return undefined;
}

function encodeRat(host: Host, x: RatPointer): number[] {
  const [numerator, denominator] = fieldsAt(x).map((part) => bytesOf(host, intMagnitude(part)));
  return [versionAndSign(fieldsAt(x)[0]), ...bytesOfUint32(numerator.length), ...numerator, ...denominator];
}

function decodeRat(host: Host, z: RatPointer, bytes: number[]): Fault {
  const [numerator, denominator] = fieldsAt(z);
  if (bytes.length === 0) return decodeInt(host, numerator, []) ?? decodeInt(host, denominator, []);
  if (bytes.length < 5) return TOO_SHORT;
  if (bytes[0] >> 1 !== VERSION) return unknownVersion(bytes[0] >> 1);
  const end = 5 + uint32At(bytes, 1);
  if (end >= 2 ** (wordBits(host.target) - 1)) return "invalid length";
  if (end > bytes.length) return TOO_SHORT;
  setSignAndMagnitude(host, denominator, false, joinPieces(host, bytes.slice(end), 8));
  return decodeInt(host, numerator, [bytes[0], ...bytes.slice(5, end)]);
}

function encodeFloat(host: Host, pointer: FloatPointer): number[] {
  const x = floatValue(pointer);
  const flags = ((x.mode & 7) << 5) | ((x.accuracy + 1) << 3) | (FORMS.indexOf(x.form) << 1) | Number(x.negative);
  const header = [VERSION, flags, ...bytesOfUint32(x.precision)];
  return x.form === "finite" ? [...header, ...bytesOfUint32(x.exponent), ...bytesOf(host, x.mantissa)] : header;
}

function decodeFloat(host: Host, z: FloatPointer, bytes: number[]): Fault {
  const before = floatValue(z);
  if (bytes.length === 0) return void setFloat(host, z, UNSET);
  if (bytes.length < 6) return TOO_SHORT;
  const [version, flags] = bytes;
  if (version !== VERSION) return unknownVersion(version);
  const form = FORMS.at((flags >> 1) & 3);
  if (!form) throw new Unsupported("a big.Float decoded from bytes that GobEncode cannot produce");
  const accuracy = ((flags >> 3) & 3) - 1;
  let x: BigFloat = {
    ...before,
    precision: uint32At(bytes, 2),
    mode: flags >> 5,
    accuracy,
    form,
    negative: flags % 2 === 1,
  };

  if (form === "finite") {
    if (bytes.length < 10) return `${TOO_SHORT} for finite form float`;
    const mantissa = joinPieces(host, bytes.slice(10), 8);
    x = { ...x, mantissa, width: roundUpToWords(host, bitLength(mantissa)), exponent: uint32At(bytes, 6) | 0 };
    if (mantissa === 0n) return "nonzero finite number with empty mantissa";
    if (bitLength(mantissa) < x.width) {
      const lastWord = mantissa >> BigInt(x.width - wordBits(host.target));
      return `msb not set in last word 0x${lastWord.toString(16)} of ${floatText(host, x, "p", 0)}`;
    }
    if (x.precision === 0 && before.precision === 0) return "zero precision finite number";
  }
  setFloat(host, z, before.precision === 0 ? x : withPrecision(host, { ...x, mode: before.mode }, before.precision));
  return undefined;
}
