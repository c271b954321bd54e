import { describe, expect, test } from "vitest";
import { outputOf, runSource } from "../../../support/programs.ts";

function program(statements: string) {
  return `package main
import ("fmt"; "math/big")
func power(base, exponent int64) *big.Int { return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil) }
func float(precision uint, value float64) *big.Float { return new(big.Float).SetPrec(precision).SetFloat64(value) }
func main() { fmt.Print(); ${statements} }`;
}

describe("within the size limit", () => {
  test.each([
    ["power(2, 1<<22 - 1).BitLen()", "4194304"],
    ["new(big.Int).Lsh(big.NewInt(1), 1<<22 - 1).TrailingZeroBits()", "4194303"],
    ["new(big.Int).SetBit(big.NewInt(5), 1<<40, 0)", "5"],
    ["power(-1, 1<<62 + 1)", "-1"],
    ["new(big.Int).Binomial(1<<62, 1<<62 - 1)", "4611686018427387904"],
    ["float(1<<31, 1.5).Mul(float(53, 0.5), float(53, 3)).String()", "1.5"],
    ["big.NewFloat(0.5).Text('g', 1e9)", "0.5"],
  ])("%s is %s", async (expression, text) => {
    expect(await outputOf(program(`fmt.Print(${expression})`))).toBe(text);
  });

  test("an addend two billion bits below the sum still decides its rounding", async () => {
    const source = program(`
      tiny := new(big.Float).SetMantExp(big.NewFloat(1), -2e9)
      sum := new(big.Float).SetMode(big.ToZero).Sub(big.NewFloat(1), tiny)
      fmt.Print(sum.Text('x', -1), " ", sum.Acc())`);
    expect(await outputOf(source)).toBe("0x1.fffffffffffffp-01 Below");
  });
});

describe("past the size limit", () => {
  test.each([
    "power(2, 1<<22)",
    "power(10, 1e18)",
    "x := big.NewInt(3); for { x.Mul(x, x) }",
    "x := power(2, 1<<22 - 1); x.Add(x, x)",
    "new(big.Int).Lsh(big.NewInt(1), 1<<62)",
    "new(big.Int).SetBit(new(big.Int), 1<<40, 1)",
    "new(big.Int).MulRange(1<<60, 1<<62)",
    "new(big.Int).Binomial(1e18, 5e17)",
    "b := make([]byte, 1<<20); b[0] = 1; new(big.Int).SetBytes(b)",
    'new(big.Int).SetString(fmt.Sprintf("1%0900000d", 0), 62)',
    "x := big.NewRat(1, 2); for { x.Mul(x, x) }",
    "big.NewRat(1, 3).FloatString(1e9)",
    'new(big.Rat).SetString("1p-9999999")',
    "x := float(1<<31, 1); x.Quo(x, big.NewFloat(3))",
    "float(1<<31, 0).Sqrt(big.NewFloat(2))",
    'float(1<<31, 0).SetString("0.1")',
    "_ = float(1<<31, 1).Text('g', -1)",
    "_ = float(1<<31, 1).Text('b', 0)",
    "_ = big.NewFloat(1).Text('f', 1e9)",
    "_ = big.NewFloat(1).Text('x', 1e9)",
    'x, _ := new(big.Float).SetString("1e600000000"); fmt.Print(x)',
    'x, _ := new(big.Float).SetString("1e600000000"); x.Int(nil)',
    'x, _ := new(big.Float).SetString("1e-600000000"); x.Rat(nil)',
    'x, _ := new(big.Float).SetString("1e-600000000"); float(1<<31, 0).Add(x, big.NewFloat(1))',
  ])("%s stops", async (statements) => {
    const { outcome } = await runSource(program(`defer func() { recover() }(); ${statements}`));
    expect(outcome).toMatchObject({ kind: "limit", limit: "big number" });
  });
});
