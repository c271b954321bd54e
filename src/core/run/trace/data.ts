import { floatBitsOf, integerFormatOf } from "../../check/numeric.ts";
import { typeText } from "../../check/type-text.ts";
import type { Type } from "../../check/types.ts";
import { compare } from "../../number/fraction.ts";
import type { Integer } from "../../number/integer.ts";
import { exactValue } from "../../number/native-float.ts";
import type { Target } from "../../target.ts";
import { bitsOfFloat } from "../float-bits.ts";
import type { Host } from "../library.ts";
import type { Datum, FloatDatum, FloatType, IntegerType, NumberDatum, NumberType } from "../step.ts";
import { Boxed, type Float, type Value } from "../values.ts";
import { idealOf, type Shadow } from "./shadows.ts";
import { valueText } from "./value-text.ts";

/** The type that a step gives an untyped shift count. */
export const COUNT_TYPE: IntegerType = { kind: "integer", name: "uint", bits: 64, signed: false };

// From the evaluator's values to the plain data that steps hold.

export function numberTypeOf(type: Type, target: Target): NumberType | undefined {
  const [format, bits] = [integerFormatOf(type, target), floatBitsOf(type)];
  if (format) return { kind: "integer", name: typeText(type), ...format };
  return bits && { kind: "float", name: typeText(type), bits };
}

export function floatDatum(value: Float, type: FloatType, shadow?: Shadow): FloatDatum {
  const ideal = idealOf(shadow);
  const differs =
    ideal && !ideal.isRounded && (!Number.isFinite(value) || compare(ideal, exactValue(Number(value))) !== 0);
  return { kind: "float", type, bits: bitsOfFloat(value, type.bits), ...(differs && { ideal }) };
}

export function numberDatum(value: Value, type: NumberType, shadow?: Shadow): NumberDatum {
  return type.kind === "float"
    ? floatDatum(value as Float, type, shadow)
    : { kind: "integer", type, value: BigInt(value as Integer) };
}

export function datumOf(host: Host, value: Value, type: Type, shadow?: Shadow): Datum {
  if (value instanceof Boxed) return datumOf(host, value.value, value.type, shadow);
  const numberType = numberTypeOf(type, host.target);
  if (numberType) return numberDatum(value, numberType, shadow);
  return { kind: "other", typeName: typeText(type).replace("untyped ", ""), text: valueText(host, value, type) };
}
