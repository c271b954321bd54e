import { describe, expect, test } from "vitest";
import { outputOf, runSource } from "../support/programs.ts";

// What the lessons state in words rather than through <Value>.
const CLAIMS: Record<string, [claim: string, condition: string][]> = {
  "max-uint64": [
    ["the named constant is the same expression", "math.MaxUint64 == 1<<64-1"],
    ["subtracting first gives the C reading", "1<<(64-1) == 9223372036854775808"],
    ["a constant may have 512 bits", "1<<511>>511 == 1"],
    [
      "the mask is right from 0 to 64 bits",
      "func() bool { for n := range 65 { if bits.OnesCount64(1<<n-1) != n { return false } }; return true }()",
    ],
  ],
  "point-one-plus-point-two": [
    ["a tenth repeats 0011 in binary", 'fmt.Sprintf("%013b", 1<<13/10) == "0001100110011"'],
    ["a float64 keeps 53 digits", "float64(1<<53-1) != float64(1<<53) && float64(1<<53+1) == float64(1<<53)"],
    ["0.2 has twice the error of 0.1", "float64(0.2) == 2*float64(0.1)"],
    ["the sum is the next float after 0.3", "float64(0.1)+float64(0.2) == math.Nextafter(0.3, 1)"],
    [
      "the exact sum is a tie",
      "new(big.Rat).Add(exact(0.3), exact(math.Nextafter(0.3, 1))).Cmp(new(big.Rat).Mul(exact(6), exact(0.1))) == 0",
    ],
    ["the upper float is the even one", "math.Float64bits(math.Nextafter(0.3, 1))%2 == 0"],
    ["infinity is within the tolerance of 1", "math.Abs(math.Inf(1)-1) <= 1e-9*math.Inf(1)"],
    ["0.10000000000000004 is further from a tenth", "float64(0.10000000000000004) > float64(0.1)"],
  ],
  truncation: [
    ["the product is one float short", "math.Nextafter(float64(1.003)*1000, 2000) == 1003"],
    ["the product is right to fifteen digits", 'fmt.Sprintf("%.15g", float64(1.003)*1000) == "1003"'],
    ["the logarithm is one float short", "math.Nextafter(math.Log10(0.1), -2) == -1"],
    ["Floor fails for 1e15", "math.Floor(math.Log10(1e15)) == 14"],
    ["Ceil mends 1.003", "math.Ceil(float64(1.003)*1000) == 1003"],
  ],
  rounding: [
    ["0.49999999999999994 is the last float below a half", "math.Nextafter(0.5, 0) == 0.49999999999999994"],
    ["floats are twice as far apart above a half", "math.Nextafter(0.5, 1)-0.5 == 2*(0.5-math.Nextafter(0.5, 0))"],
    [
      "the wrong choices are what Round and RoundToEven give",
      'fmt.Sprint(math.Round(2.5), math.RoundToEven(2.5), math.Round(-2.7), math.Round(0.49999999999999994)) == "3 2 -3 0"',
    ],
    ["negative zero equals 0 and converts to it", 'math.Round(-0.4) == 0 && fmt.Sprint(int(math.Round(-0.4))) == "0"'],
  ],
};

describe.each(Object.entries(CLAIMS))("%s", (_, claims) => {
  test.each(claims)("%s", async (_, condition) => {
    const exact = "func exact(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }";
    expect(await outputOf(`${exact}\nfmt.Println(${condition})`)).toBe("true\n");
  });
});

test.each(["1 << 512 >> 512", "int(1.5)"])("%s does not compile", async (expression) => {
  expect((await runSource(`fmt.Println(${expression})`)).outcome.kind).toBe("compile-error");
});
