import { seededRandom } from "../support/random.ts";

const INTEGER_TYPES = "int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr byte rune".split(" ");
const FLOAT_TYPES = ["float32", "float64"];
const ALL_TYPES = [...INTEGER_TYPES, ...FLOAT_TYPES, ...FLOAT_TYPES, "complex64", "complex128"];

/** The edges of float32, of float64 and of exact fractions (4096 bits). */
const EDGE_FLOATS = `0.0 0.1 0.5 1.0 2.5 3. 1e23 0x1p-149 0x1p-150 0x1.8p-150 0x1p-1074 0x1p-1075 0x1.000001p0
  0x1.fffffep127 0x1.ffffffp127 0x1.fffffffffffff8p1023 3.4028235e38 1.7976931348623157e308 5e-324 16777217.0
  9007199254740993.0 1e1232 1e1233 1e1234 1e-1233 1e-1234 0x1p4094 0x1p4095 0x1p-4096 1e5000 1e-5000 1e999999999 1e-999999999`.split(
  /\s+/,
);

/** Only ever multiplied and divided: to add one to a small number, Go needs hundreds of megabytes. */
const VAST_FLOATS = ["1e600000000", "3e599999999", "1e-600000000", "7e-300000000", "0x1p2147483646", "0x1p-2147483649"];

/** Seeded constant expressions, of which Go refuses about a third. They may use the variable `n`. */
export function constantExpressions(seed: number, count: number) {
  const { below, pick, integer: edgeInteger, bits } = seededRandom(seed);
  const oneOf = (...makers: (() => string)[]) => pick(makers)();

  const integerLiteral = () =>
    oneOf(
      () => String(below(10)),
      () => String(below(300)),
      () => String(edgeInteger(pick([8, 16, 32, 64]), false)),
      () => pick([`0x${bits(below(70) + 1).toString(16)}`, `0b${bits(9).toString(2)}`, `0${bits(12).toString(8)}`]),
      () =>
        pick(["'a'", "'é'", "'\\xff'", "1_000", "0o17", 'len("héllo")', "math.MaxInt", "math.MinInt", "math.MaxUint"]),
      () => `(1<<${pick([7, 8, 31, 32, 53, 63, 64, 100, 255, 511, 512])}${pick(["", "-1", "+1"])})`,
    );

  const floatLiteral = () =>
    oneOf(
      () => pick(EDGE_FLOATS),
      () => `${below(100)}.${below(1000)}`,
      () => `${below(1000)}.0`,
      () => `${below(99) + 1}e${below(80) - 40}`,
      () => pick(["math.Pi", "math.E", "math.MaxFloat32", "math.Ln2", `0x${bits(60).toString(16)}p-${below(70)}`]),
    );

  const shiftCount = () => pick([below(8), below(8), below(70), below(600), "2.0", pick([-1, 1.5, 1074, 1075, "1i"])]);

  function integer(depth: number): string {
    if (depth === 0) return integerLiteral();
    const part = () => integer(below(depth));
    return oneOf(
      () => `(${part()} ${pick("+ - * / % & | ^ &^".split(" "))} ${part()})`,
      () => `(${part()} ${pick("+ - * /".split(" "))} ${part()})`,
      () => `(${below(8) === 0 ? real(0) : part()} ${pick(["<<", ">>"])} ${shiftCount()})`,
      () => `(${pick(["-", "^", "+"])}${part()})`,
      () => `${pick(INTEGER_TYPES)}(${below(5) === 0 ? real(depth - 1) : part()})`,
    );
  }

  function real(depth: number): string {
    if (depth === 0) return below(4) === 0 ? integerLiteral() : floatLiteral();
    const part = () => real(below(depth));
    return oneOf(
      () => `(${part()} ${pick("+ - * /".split(" "))} ${part()})`,
      () => `(${part()} ${pick("+ - * /".split(" "))} ${below(2) === 0 ? part() : integer(depth - 1)})`,
      () => pick([`(-${part()})`, `${pick(["min", "max"])}(${part()}, ${part()})`]),
      () => pick([`${pick(FLOAT_TYPES)}(${part()})`, `${pick(["real", "imag"])}(${complex(depth - 1)})`]),
    );
  }

  function complex(depth: number): string {
    if (depth === 0) return pick([`${below(9)}i`, `${below(50)}.${below(9)}i`, `${pick(EDGE_FLOATS)}i`, real(0)]);
    const part = () => complex(below(depth));
    return oneOf(
      () => `(${part()} ${pick("+ - * /".split(" "))} ${part()})`,
      () => `(${part()} ${pick("+ - * /".split(" "))} ${real(0)})`,
      () => pick([`complex(${real(depth - 1)}, ${real(0)})`, `complex${pick([64, 128])}(${part()})`]),
    );
  }

  /** Brings the last bits of a huge value into view. */
  function cancellation() {
    const [exponent, digit] = [pick([1200, 1232, 1233, 1300, 5000, 123456]), below(9) + 1];
    return oneOf(
      () => `(${digit}e${exponent} / 1e${exponent - 1} - ${digit}0) * 0x1p500`,
      () => `(1e-${exponent} * ${digit}e${exponent} - ${digit}) * 0x1p500`,
      () => `${pick(VAST_FLOATS)} ${pick(["*", "/"])} ${pick([...VAST_FLOATS, digit])}`,
      () => `int(${digit}e${exponent} / 1e${exponent - below(9)})`,
      () => `(1e${exponent} + 1e${exponent - 150 - below(8)} - 1e${exponent}) / 1e${exponent - 150}`,
      () => `0x1p${4080 + below(20)} + ${digit} - 0x1p${4080 + below(20)} == ${digit}`,
    );
  }

  /** The shifted constant takes its type from around it. It is never a divisor, since it may come out as zero. */
  function runTimeShift() {
    const shift = `${pick([integer, real])(below(2))} ${pick(["<<", ">>"])} n`;
    return `${pick(["", ...ALL_TYPES])}(${shift}${pick(["", ` ${pick(["+", "*", "|", "=="])} ${pick([integer, real])(below(2))}`])})`;
  }

  const any = () => pick([integer, integer, real, real, complex])(below(3) + 1);
  return Array.from({ length: count }, () =>
    oneOf(
      any,
      any,
      any,
      () => `${pick(ALL_TYPES)}(${any()})`,
      () => `${pick(ALL_TYPES)}(${integer(0)}) ${pick("+ - * / % &".split(" "))} ${pick([integer, real])(0)}`,
      () =>
        pick([
          `${integer(3)} % 1000003`,
          `${any()} ${pick(["==", "!=", "<", ">="])} ${any()}`,
          cancellation(),
          runTimeShift(),
        ]),
    ),
  );
}
