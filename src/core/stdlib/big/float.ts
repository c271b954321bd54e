import { binary32, binary64 } from "../../number/float-format.ts";
import { dyadic } from "../../number/fraction.ts";
import type { Integer } from "../../number/integer.ts";
import type { Host, Native } from "../../run/library.ts";
import { Boxed, type Value } from "../../run/values.ts";
import { checkSize, spendOnPass } from "./budget.ts";
import { add, compare, divide, multiply, negated, signOf, subtract } from "./float-arithmetic.ts";
import {
  fromFraction,
  fromInteger,
  fromMachineInteger,
  fromNumber,
  isInteger,
  toInt64,
  toNumber,
  toUint64,
  truncated,
} from "./float-conversions.ts";
import { floatSquareRoot } from "./float-square-root.ts";
import { floatValue, newFloat, setFloat, type FloatPointer } from "./float-storage.ts";
import {
  accuracyOf,
  assigned,
  FORMS,
  lastBitExponent,
  MODES,
  nanPanic,
  scaled,
  significantBits,
  special,
  UNSET,
  withDefaultPrecision,
  withPrecision,
  type BigFloat,
} from "./float-value.ts";
import { intValue, newInt, setInt, type IntPointer } from "./int-storage.ts";
import { newRat, setRat, storedFraction, type RatPointer } from "./rat-storage.ts";
import { wordSliceOf } from "./words.ts";

type Operation = (host: Host, z: BigFloat, x: BigFloat, y: BigFloat) => BigFloat;

const ACCURACIES: Partial<Record<number, string>> = { [-1]: "Below", 0: "Exact", 1: "Above" };

export function bindFloat(host: Host): Record<string, Native> {
  /** A method that replaces the value of its receiver. */
  function update(compute: (z: BigFloat, ...operands: never[]) => BigFloat): Native {
    return (z: FloatPointer, ...operands: never[]) => setFloat(host, z, compute(floatValue(z), ...operands));
  }

  /** A method that may look at every bit of its receiver. */
  function inspect(compute: (x: BigFloat, ...operands: never[]) => Value): Native {
    return (x: FloatPointer, ...operands: never[]) => {
      spendOnPass(host, floatValue(x).width);
      return compute(floatValue(x), ...operands);
    };
  }

  function arithmetic(operate: Operation, isNaN: (x: BigFloat, y: BigFloat) => boolean, message: string): Native {
    return (z: FloatPointer, left: FloatPointer, right: FloatPointer) => {
      const [x, y] = [floatValue(left), floatValue(right)];
      const destination = withDefaultPrecision(floatValue(z), Math.max(x.precision, y.precision));
      if (!isNaN(x, y)) return setFloat(host, z, operate(host, destination, x, y));
      setFloat(host, z, special(destination, "zero", false));
      throw nanPanic(host, message);
    };
  }

  /** Gives z its default precision before the panic, as Go does. */
  function refuse(z: FloatPointer, precision: number, message: string): never {
    setFloat(host, z, withDefaultPrecision(floatValue(z), precision));
    throw nanPanic(host, message);
  }

  const setSmall = update((z, x: Integer) => fromMachineInteger(host, z, x));
  const areInfinite = (x: BigFloat, y: BigFloat): boolean => x.form === "infinite" && y.form === "infinite";

  return {
    "Accuracy.String": (accuracy: number) => ACCURACIES[accuracy] ?? `Accuracy(${accuracy})`,
    "RoundingMode.String": (mode: number) => MODES.at(mode) ?? `RoundingMode(${mode})`,
    "ErrNaN.Error": ([message]: Value[]) => message,
    "Int.Float64": (x: IntPointer) => toNumber(host, fromInteger(host, UNSET, intValue(x)), binary64),

    NewFloat: (x: number) => {
      if (Number.isNaN(x)) throw nanPanic(host, "NewFloat(NaN)");
      return setFloat(host, newFloat(), fromNumber(host, UNSET, x));
    },
    "Float.SetFloat64": (z: FloatPointer, x: number) =>
      Number.isNaN(x) ? refuse(z, 53, "Float.SetFloat64(NaN)") : setFloat(host, z, fromNumber(host, floatValue(z), x)),
    "Float.SetInt64": setSmall,
    "Float.SetUint64": setSmall,
    "Float.SetInt": update((z, x: IntPointer) => fromInteger(host, z, intValue(x))),
    "Float.SetRat": update((z, x: RatPointer) => fromFraction(host, z, storedFraction(host, x))),
    "Float.SetInf": update((z, negative: boolean) => special(z, "infinite", negative)),
    "Float.SetPrec": update((z, precision: Integer) => withPrecision(host, z, Number(precision))),
    "Float.SetMode": update((z, mode: number) => ({ ...z, mode, accuracy: 0 })),
    "Float.SetMantExp": update((_z, x: FloatPointer, count: Integer) => scaled(host, floatValue(x), Number(count))),
    "Float.Set": update((z, x: FloatPointer) => assigned(host, z, floatValue(x))),
    "Float.Copy": (z: FloatPointer, x: FloatPointer) => (z === x ? z : setFloat(host, z, floatValue(x))),
    "Float.Abs": update((z, x: FloatPointer) => ({ ...assigned(host, z, floatValue(x)), negative: false })),
    "Float.Neg": update((z, x: FloatPointer) => negated(assigned(host, z, floatValue(x)))),

    "Float.Add": arithmetic(
      add,
      (x, y) => areInfinite(x, y) && x.negative !== y.negative,
      "addition of infinities with opposite signs",
    ),
    "Float.Sub": arithmetic(
      subtract,
      (x, y) => areInfinite(x, y) && x.negative === y.negative,
      "subtraction of infinities with equal signs",
    ),
    "Float.Mul": arithmetic(
      multiply,
      (x, y) => x.form !== y.form && x.form !== "finite" && y.form !== "finite",
      "multiplication of zero with infinity",
    ),
    "Float.Quo": arithmetic(
      divide,
      (x, y) => x.form === y.form && x.form !== "finite",
      "division of zero by zero or infinity by infinity",
    ),
    "Float.Sqrt": (z: FloatPointer, operand: FloatPointer) => {
      const x = floatValue(operand);
      if (signOf(x) < 0) return refuse(z, x.precision, "square root of negative operand");
      return setFloat(host, z, floatSquareRoot(host, withDefaultPrecision(floatValue(z), x.precision), x));
    },

    "Float.Prec": (x: FloatPointer) => floatValue(x).precision,
    "Float.Mode": (x: FloatPointer) => floatValue(x).mode,
    "Float.Acc": (x: FloatPointer) => floatValue(x).accuracy,
    "Float.Sign": (x: FloatPointer) => signOf(floatValue(x)),
    "Float.Signbit": (x: FloatPointer) => floatValue(x).negative,
    "Float.IsInf": (x: FloatPointer) => floatValue(x).form === "infinite",
    "Float.IsInt": inspect(isInteger),
    "Float.MinPrec": inspect(significantBits),
    "Float.Cmp": (x: FloatPointer, y: FloatPointer) => compare(host, floatValue(x), floatValue(y)),
    "Float.MantExp": inspect((x, mantissa: FloatPointer) => {
      if (mantissa) setFloat(host, mantissa, { ...x, exponent: 0 });
      return x.form === "finite" ? x.exponent : 0;
    }),
    "Float.Float32": inspect((x) => toNumber(host, x, binary32)),
    "Float.Float64": inspect((x) => toNumber(host, x, binary64)),
    "Float.Int64": inspect(toInt64),
    "Float.Uint64": inspect(toUint64),
    "Float.Int": inspect((x, z: IntPointer) => {
      if (x.form === "infinite") return [null, accuracyOf(x.negative, "shrunk")];
      const [value, accuracy] = truncated(x);
      return [setInt(host, z ?? newInt(), value), accuracy];
    }),
    "Float.Rat": inspect((x, z: RatPointer) =>
      x.form === "infinite" ? [null, accuracyOf(x.negative, "shrunk")] : [setRatFromFloat(host, z ?? newRat(), x), 0],
    ),
    "Float.goFields": inspect(({ precision, mode, accuracy, form, negative, mantissa, exponent }) => {
      const fields = [precision, mode, accuracy, FORMS.indexOf(form), negative, wordSliceOf(host, mantissa), exponent];
      return new Boxed(host.type("math/big", "floatFields"), fields);
    }),
  };
}

function setRatFromFloat(host: Host, z: RatPointer, x: BigFloat): RatPointer {
  if (x.form === "zero") return setRat(host, z, dyadic(0n, 0));
  checkSize(Math.abs(x.exponent));
  const result = setRat(host, z, dyadic(x.negative ? -x.mantissa : x.mantissa, lastBitExponent(x)));
  // Go leaves the denominator unset when no word of the mantissa reaches below the point.
  if (lastBitExponent(x) >= 0) setInt(host, result[1], 0n);
  return result;
}
