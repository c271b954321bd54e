import { type Integer, toInteger } from "../number/integer.ts";
import { highWord, lowWord, registerResult, setRegister, setWords } from "../number/registers.ts";
import type { Binding, Host, LibraryPackage, Native } from "../run/library.ts";
import { runtimePanic } from "../run/panics.ts";
import { wordBits } from "../target.ts";

/** One function at every width. In its signature `T` is the unsigned type of that width. */
interface Family {
  readonly signature: string;
  /** Those with a suffix; there is also a version for `uint`. */
  readonly widths: readonly number[];
  readonly make: (width: number, host: Host) => Native;
}

const ALL = [8, 16, 32, 64];
const WIDE = [32, 64];

const FAMILIES: Readonly<Record<string, Family>> = {
  Len: { signature: "(x T) int", widths: ALL, make: () => length },
  LeadingZeros: { signature: "(x T) int", widths: ALL, make: (width) => (x: Integer) => width - length(x) },
  TrailingZeros: {
    signature: "(x T) int",
    widths: ALL,
    make: (width) => (x: Integer) => (x === 0 ? width : trailingZeros(x)),
  },
  OnesCount: { signature: "(x T) int", widths: ALL, make: () => (x: Integer) => ones(highHalf(x)) + ones(lowHalf(x)) },
  Reverse: { signature: "(x T) T", widths: ALL, make: (width) => (x: Integer) => reverse(x, width, 1) },
  ReverseBytes: { signature: "(x T) T", widths: [16, 32, 64], make: (width) => (x: Integer) => reverse(x, width, 8) },
  RotateLeft: {
    signature: "(x T, k int) T",
    widths: ALL,
    make: (width) => (x: Integer, count: Integer) => rotateLeft(x, lowHalf(count) % width, width),
  },
  Add: {
    signature: "(x, y, carry T) (sum, carryOut T)",
    widths: WIDE,
    make: (width, host) => (x: Integer, y: Integer, carry: Integer) =>
      withCarryOut(BigInt(x) + BigInt(y) + carryIn(carry, host), width),
  },
  Sub: {
    signature: "(x, y, borrow T) (diff, borrowOut T)",
    widths: WIDE,
    make: (width, host) => (x: Integer, y: Integer, borrow: Integer) =>
      withCarryOut(BigInt(x) - BigInt(y) - carryIn(borrow, host), width),
  },
  Mul: {
    signature: "(x, y T) (hi, lo T)",
    widths: WIDE,
    make: (width) => (x: Integer, y: Integer) => multiply(x, y, width),
  },
  Div: {
    signature: "(hi, lo, y T) (quo, rem T)",
    widths: WIDE,
    make: (width) => (high: Integer, low: Integer, divisor: Integer) => {
      if (divisor !== 0 && divisor <= high) throw runtimePanic("integer overflow");
      return divide(high, low, divisor, width);
    },
  },
  Rem: {
    signature: "(hi, lo, y T) T",
    widths: WIDE,
    make: (width) => (high: Integer, low: Integer, divisor: Integer) => divide(high, low, divisor, width)[1],
  },
};

function highHalf(x: Integer): number {
  setRegister(0, x);
  return highWord(0) >>> 0;
}

function lowHalf(x: Integer): number {
  setRegister(0, x);
  return lowWord(0) >>> 0;
}

function length(x: Integer): number {
  return x < 2 ** 32 ? 32 - Math.clz32(lowHalf(x)) : 64 - Math.clz32(highHalf(x));
}

function trailingZeros(nonzero: Integer): number {
  const low = lowHalf(nonzero);
  const half = low === 0 ? highHalf(nonzero) : low;
  return (low === 0 ? 63 : 31) - Math.clz32(half & -half);
}

function ones(half: number): number {
  let count = 0;
  for (let rest = half; rest !== 0; rest &= rest - 1) count++;
  return count;
}

function reverse(x: Integer, width: number, groupBits: number): Integer {
  if (width === 64) {
    const [high, low] = [reverse(lowHalf(x), 32, groupBits), reverse(highHalf(x), 32, groupBits)];
    return toInteger(join(high, low, 32));
  }
  let reversed = 0;
  for (let at = 0; at < width; at += groupBits) {
    reversed = (reversed << groupBits) | ((Number(x) >>> at) & ((1 << groupBits) - 1));
  }
  return reversed >>> 0;
}

function rotateLeft(x: Integer, count: number, width: number): Integer {
  if (width === 64) {
    const [high, low] = count < 32 ? [highHalf(x), lowHalf(x)] : [lowHalf(x), highHalf(x)];
    // A JavaScript shift counts modulo 32, so the right shift takes two steps to be able to move all 32 bits.
    setWords(0, (high << count) | ((low >>> 1) >>> ~count), (low << count) | ((high >>> 1) >>> ~count));
    return registerResult(false);
  }
  const rotated = (Number(x) << count) | (Number(x) >>> (width - count));
  return width === 32 ? rotated >>> 0 : rotated & ((1 << width) - 1);
}

function join(high: Integer, low: Integer, width: number): bigint {
  return (BigInt(high) << BigInt(width)) | BigInt(low);
}

function carryIn(carry: Integer, host: Host): bigint {
  if (carry > 1)
    host.note("Go defines this only for a carry or borrow of 0 or 1, so its result may differ from this one.");
  return BigInt(carry);
}

function withCarryOut(exact: bigint, width: number): Integer[] {
  const wrapped = BigInt.asUintN(width, exact);
  return [toInteger(wrapped), wrapped === exact ? 0 : 1];
}

function multiply(x: Integer, y: Integer, width: number): Integer[] {
  const product = BigInt(x) * BigInt(y);
  return [toInteger(product >> BigInt(width)), toInteger(BigInt.asUintN(width, product))];
}

function divide(high: Integer, low: Integer, divisor: Integer, width: number): Integer[] {
  if (divisor === 0) throw runtimePanic("integer divide by zero");
  const dividend = join(high, low, width);
  return [toInteger(dividend / BigInt(divisor)), toInteger(dividend % BigInt(divisor))];
}

function declarations(): string {
  const functions = Object.entries(FAMILIES).flatMap(([name, { signature, widths }]) =>
    ["", ...widths].map((suffix) => `func ${name}${suffix}${signature.replaceAll("T", `uint${suffix}`)}\n`),
  );
  return `package bits\nconst UintSize = 32 << (^uint(0) >> 63)\n${functions.join("")}`;
}

function bind(host: Host): Record<string, Binding> {
  const bindings: Record<string, Binding> = {};
  for (const [name, { widths, make }] of Object.entries(FAMILIES)) {
    bindings[name] = make(wordBits(host.target), host);
    for (const width of widths) bindings[name + width] = make(width, host);
  }
  return bindings;
}

export const library: LibraryPackage = { declarations: /* @__PURE__ */ declarations(), missing: "", bind };
