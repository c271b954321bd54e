import { expect, test } from "vitest";
import { outputOf } from "../support/programs.ts";
import { type Claims, testClaims } from "./claims.ts";

const DECLARATIONS = `
func variable[T any](value T) T { return value }

func exact(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }

func exactHundredths() (found []int64) {
	for n := range int64(100) {
		if _, isExact := big.NewRat(n, 100).Float64(); isExact { found = append(found, n) }
	}
	return found
}`;

const CLAIMS: Claims = {
  rounding: [
    ["0.49999999999999994 is the last float below a half", "math.Nextafter(0.5, 0) == 0.49999999999999994"],
    ["floats are twice as far apart above a half", "math.Nextafter(0.5, 1)-0.5 == 2*(0.5-math.Nextafter(0.5, 0))"],
    [
      "the wrong choices are what Round and RoundToEven give",
      'fmt.Sprint(math.Round(2.5), math.RoundToEven(2.5), math.Round(-2.7), math.Round(0.49999999999999994)) == "3 2 -3 0"',
    ],
    ["negative zero equals 0 and converts to it", 'math.Round(-0.4) == 0 && fmt.Sprint(int(math.Round(-0.4))) == "0"'],
  ],
  truncation: [
    ["the product is one float short", "math.Nextafter(float64(1.003)*1000, 2000) == 1003"],
    ["the product is right to fifteen digits", 'fmt.Sprintf("%.15g", float64(1.003)*1000) == "1003"'],
    ["the logarithm is one float short", "math.Nextafter(math.Log10(0.1), -2) == -1"],
    ["Floor fails for 1e15", "math.Floor(math.Log10(1e15)) == 14"],
    ["Ceil mends 1.003", "math.Ceil(float64(1.003)*1000) == 1003"],
    [
      "a nudge spoils negative weights",
      "int(variable(-1.003)*1000+0.000001) == -1002 && int(variable(-1.0)*1000+0.000001) == -999",
    ],
  ],
  "decimal-places": [
    ["four hundredths are exact", 'fmt.Sprint(exactHundredths()) == "[0 25 50 75]"'],
    [
      "the product of 2.675 is rounded up to a tie",
      "variable(2.675)*100 == 267.5 && new(big.Rat).Mul(exact(2.675), exact(100)).Cmp(exact(267.5)) < 0",
    ],
    ["both recipes send 1.005 down", 'fmt.Sprintf("%.2f %v", 1.005, math.Round(variable(1.005)*100)/100) == "1.00 1"'],
    ["the recipes break a true tie differently", 'fmt.Sprintf("%.2f %v", 0.125, math.Round(12.5)/100) == "0.12 0.13"'],
    ["0.001 is stored high", "exact(0.001).Cmp(big.NewRat(1, 1000)) > 0"],
    ["multiplying reaches the next float", "variable(940.0)*0.001 == math.Nextafter(0.94, 1)"],
    ["a format keeps the sign of a small amount", 'fmt.Sprintf("%.2f", -0.001) == "-0.00"'],
  ],
  "out-of-range-conversions": [
    ["the wrong choice is the low byte", "int8(variable(int64(853784574674))) == -46"],
    ["NaN passes a test for being outside", "!(math.NaN() < -128 || math.NaN() > 127)"],
    ["the largest int64 rounds up by one", "float64(math.MaxInt64) == 1<<63"],
    ["fractions beyond the ends still fit", "int8(variable(127.9)) == 127 && int8(variable(-128.9)) == -128"],
    ["Pow gives exactly 2^64", "math.Pow(2, 64) == 1<<64"],
  ],
  "integers-in-floats": [
    ["the order number is 2^53 + 1", "9007199254740993 == 1<<53+1"],
    ["the integers below it survive", "int64(float64(variable(int64(1<<53-1)))) == 1<<53-1 && 1e15 < 1<<53"],
    ["adding 1 to 2^60 does nothing", "variable(float64(1<<60))+1 == 1<<60"],
    ["the largest int64 spans 63 bits", "bits.OnesCount64(math.MaxInt64) == 63"],
    ["the exponents need 11 bits", "bits.Len(uint(math.Ilogb(math.MaxFloat64)-math.Ilogb(0x1p-1022))) == 11"],
    [
      "floats near a timestamp are 256 apart",
      "math.Nextafter(1.7e18, 2e18)-1.7e18 == 256 && 1700000000000000000%256 == 0",
    ],
  ],
};

testClaims(CLAIMS, DECLARATIONS);

test("an int8 of 300 is the same on every target, by accident", async () => {
  for (const target of ["amd64", "arm64", "arm"] as const) {
    expect(await outputOf("x := 300.0\nfmt.Println(int8(x))", target)).toBe("44\n");
  }
});
