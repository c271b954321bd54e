import { globSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readBits, type StepView } from "../../../src/core/index.ts";
import { expectDrawable, pictureOf, rowsOf, viewOf, viewsOf } from "./views.ts";

const SETTINGS = { seed: 2, numRuns: 80 };

function storedValue(view: StepView) {
  const { bits, layout } = pictureOf(view, "stored");
  return readBits(bits, layout).value;
}

function float64Of(value: number) {
  return `math.Float64frombits(${new BigUint64Array(new Float64Array([value]).buffer)[0]})`;
}

const floats = fc.oneof(
  fc.double(),
  fc.integer({ min: -9999, max: 9999 }).map((hundredths) => hundredths / 100),
  fc.constantFrom(0, -0, 5e-324, Number.MAX_VALUE, Infinity, NaN, 2 ** 53),
);
const FLOAT_OPERATIONS = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
};

it("draws any float operation, and stores what JavaScript computes", async () => {
  const operators = fc.constantFrom(...(["+", "-", "*", "/"] as const));
  const property = fc.asyncProperty(floats, floats, operators, async (a, b, operator) => {
    const expression = `a ${operator} b`;
    const views = await viewsOf(`a, b := ${float64Of(a)}, ${float64Of(b)}
      fmt.Println(${expression}, float32(a) ${operator} float32(b), a < b, int32(a), math.Round(b))`);
    views.forEach(expectDrawable);
    const [view] = views.filter(({ subject }) => subject === expression);
    const text = storedValue(view);
    expect(Number(text.replace("Inf", "Infinity"))).toBe(FLOAT_OPERATIONS[operator](a, b));
    if (view.losses.includes("rounded")) expect(view.sentence).toContain(text);

    const line = view.pictures.find((picture) => picture.kind === "line");
    if (!line?.arrow) return;
    expect(Math.abs(line.arrow.to - line.arrow.from)).toBeLessThanOrEqual(0.25);
    if (view.verdict.startsWith("rounds")) expect(line.arrow.to > line.arrow.from).toBe(view.verdict === "rounds up");
  });
  await fc.assert(property, SETTINGS);
});

const INTEGER_OPERATIONS = {
  "+": (a: bigint, b: bigint) => a + b,
  "-": (a: bigint, b: bigint) => a - b,
  "*": (a: bigint, b: bigint) => a * b,
  "/": (a: bigint, b: bigint) => a / b,
  "%": (a: bigint, b: bigint) => a % b,
  "&^": (a: bigint, b: bigint) => a & ~b,
};

it("draws any integer operation, with its true result in the sentence and the last row", async () => {
  const operators = fc.constantFrom(...(["+", "-", "*", "/", "%", "&^"] as const));
  const values = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n });
  const widths = fc.constantFrom(8, 16, 32, 64);
  const property = fc.asyncProperty(
    values,
    values,
    operators,
    widths,
    fc.boolean(),
    fc.nat(70),
    async (x, y, operator, bits, signed, count) => {
      const wrap = (value: bigint) => (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
      const [a, b] = [wrap(x), wrap(y) || 1n];
      const source = `var a, b ${signed ? "" : "u"}int${bits} = ${a}, ${b}
      fmt.Println(a ${operator} b, a << ${count}, a >> ${count}, -a, ^a, int16(a), uint64(a), float32(a))`;
      (await viewsOf(source)).forEach(expectDrawable);

      const view = await viewOf(source, `a ${operator} b`);
      const result = wrap(INTEGER_OPERATIONS[operator](a, b));
      expect(storedValue(view)).toBe(String(result));
      expect(view.sentence).toContain(String(result));
      const { kept, result: unwrapped } = rowsOf(view);
      const row = (kept ?? unwrapped).replace(/[ |]/g, "");
      if (!row.includes("…")) expect(BigInt(`0b${row}`)).toBe(BigInt.asUintN(bits, result));
    },
  );
  await fc.assert(property, SETTINGS);
});

it("draws any constant expression, accepted or refused", async () => {
  const literals = fc.constantFrom(
    "0",
    "1",
    "-7",
    "255",
    "0.1",
    "-2.5",
    "1e-320",
    "1e300",
    "1e5000",
    "1e-5000",
    "'a'",
    "(1 << 200)",
    "math.Pi",
  );
  const operators = fc.constantFrom("+", "-", "*", "/", "%", "<<", ">>", "&", "^");
  const types = fc.constantFrom("int8", "uint64", "float32", "float64");
  const property = fc.asyncProperty(literals, operators, literals, types, async (a, operator, b, type) => {
    (await viewsOf(`var x ${type} = ${a} ${operator} ${b}`)).forEach(expectDrawable);
    (await viewsOf(`x := ${type}(${a}) ${operator} ${b}`)).forEach(expectDrawable);
  });
  await fc.assert(property, SETTINGS);
});

it.each(globSync("content/lessons/**/*.go"))("draws every step of %s", async (file) => {
  (await viewsOf(readFileSync(file, "utf8"))).forEach(expectDrawable);
});
