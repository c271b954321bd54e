import { describe, expect, test } from "vitest";
import { runProgram } from "../../src/core/index.ts";
import { modelOf } from "../support/figure-models.ts";
import { type Claims, testClaims } from "./claims.ts";

const DECLARATIONS = `
func exact(text string) bool { r, _ := new(big.Rat).SetString(text); _, fits := r.Float64(); return fits }
func stored(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }
func count(n int, test func(int) bool) (found int) { for i := range n { if test(i) { found++ } }; return }
func gap(x float64) float64 { return math.Nextafter(x, math.Inf(1)) - x }
func laps(x, end float64) (n int) { for ; x <= end; x += 0.1 { n++ }; return }
func same(x float64) float64 { return x }
var negativeZero = math.Copysign(0, -1)
`;

const CLAIMS: Claims = {
  "point-one-plus-point-two": [
    ["a tenth repeats 0011 in binary", 'fmt.Sprintf("%013b", 1<<13/10) == "0001100110011"'],
    ["a float64 keeps 53 digits", "float64(1<<53-1) != float64(1<<53) && float64(1<<53+1) == float64(1<<53)"],
    ["0.2 has twice the error of 0.1", "float64(0.2) == 2*float64(0.1)"],
    ["the sum is the next float after 0.3", "float64(0.1)+float64(0.2) == math.Nextafter(0.3, 1)"],
    [
      "the exact sum is a tie",
      "new(big.Rat).Add(stored(0.3), stored(math.Nextafter(0.3, 1))).Cmp(new(big.Rat).Mul(stored(6), stored(0.1))) == 0",
    ],
    ["the upper float is the even one", "math.Float64bits(math.Nextafter(0.3, 1))%2 == 0"],
    ["infinity is within the tolerance of 1", "math.Abs(math.Inf(1)-1) <= 1e-9*math.Inf(1)"],
    ["0.10000000000000004 is further from a tenth", "float64(0.10000000000000004) > float64(0.1)"],
  ],
  "anatomy-of-a-float": [
    ["0.109375 is 7 halved six times", "math.Ldexp(7, -6) == 0.109375"],
    ["6.5 is 1.101 times 2 squared", "0b1101/8.0*(1<<2) == 6.5"],
    ["four amounts of cents are exact", 'count(100, func(i int) bool { return exact(fmt.Sprint(i, "/100")) }) == 4'],
    ["each exponent has 2^52 floats", "math.Float64bits(2)-math.Float64bits(1) == 1<<52"],
  ],
  "float32-and-float64": [
    ["a float64 has 29 more fraction bits", "float64(math.Nextafter32(1, 2)-1)/gap(1) == 1<<29 && 1<<29 > 500e6"],
    ["-8888.9501 narrows to the same float32", "float32(-8888.9501) == float32(-8888.95)"],
    ["seven digits are not always safe", "float32(8.589973e9) == float32(8.589974e9)"],
    [
      "the float32 sum's error is over 200 million times as large",
      "(float64(float32(0.1)+float32(0.2))-0.3)/gap(0.3) > 200e6",
    ],
    [
      "float32 values pass a cent apart at 131072",
      "math.Nextafter32(131072, 1e6)-131072 > 0.01 && 131072-math.Nextafter32(131072, 0) < 0.01",
    ],
  ],
  "comparing-floats": [
    ["the large pair are neighbours", "math.Nextafter(same(100000000.1)+200000000.2, 1e9) == 300000000.3"],
    ["a step there is some sixty allowances", "math.Round(gap(3e8)/1e-9) == 60"],
    ["the gap passes 1e-9 at 2^23", "gap(1<<23) > 1e-9 && gap(1<<23-1) < 1e-9"],
    ["the sine is over 1e18 floats from 0", "math.Float64bits(math.Sin(math.Pi)) > 1e18"],
    ["Nextafter steps across zero", "math.Nextafter(negativeZero, 5e-324) == 5e-324"],
  ],
  "float-overflow": [
    [
      "it takes half a gap to move the largest float",
      "math.IsInf(same(math.MaxFloat64)+0x1p970, 1) && same(math.MaxFloat64)+math.Nextafter(0x1p970, 0) == math.MaxFloat64",
    ],
    ["infinity has a full exponent and no fraction", "math.Float64bits(math.Inf(1)) == 0x7FF<<52"],
    ["half the smallest float is 0", "same(5e-324)/2 == 0"],
    ["these make NaN", "math.IsNaN(0/same(0)) && math.IsNaN(0*math.Inf(1)) && math.IsNaN(math.Sqrt(-1))"],
    [
      "a NaN upsets a sort that uses <",
      "func() bool { s := []float64{3, math.NaN(), 1}; sort.Slice(s, func(i, j int) bool { return s[i] < s[j] }); return s[0] == 3 }()",
    ],
    ["ParseFloat accepts NaN", 'fmt.Sprint(strconv.ParseFloat("NaN", 64)) == "NaN <nil>"'],
    [
      "JSON refuses infinity and NaN",
      "count(2, func(i int) bool { _, err := json.Marshal(float64(i) / same(0)); return err != nil }) == 2",
    ],
  ],
  "negative-zero": [
    ["two negative zeros add to a third", "math.Signbit(negativeZero+negativeZero) && !math.Signbit(negativeZero+0)"],
    ["negating and subtracting differ at zero", "math.Signbit(-same(0)) && !math.Signbit(0-same(0))"],
    ["JSON keeps the sign", 'func() bool { text, _ := json.Marshal(negativeZero); return string(text) == "-0" }()'],
    ["min counts it as less", "math.Signbit(min(0, negativeZero))"],
  ],
  "loop-drift": [
    ["two laps reach 14.2, and three miss 14.3", "same(14)+0.1+0.1 == 14.2 && same(14)+0.1+0.1+0.1 != 14.3"],
    ["ten laps are two gaps short", "14.999999999999996+2*gap(14) == 15"],
    ["above 16 the step is three fifths over", "math.Round(math.Mod(0.1/gap(16), 1)*5) == 3"],
    ["<= gives eleven posts from 14", "laps(14, 15) == 11"],
    [
      "a float32 sticks at 2^21 and no sooner",
      "float32(1<<21)+0.1 == 1<<21 && math.Nextafter32(1<<21, 0)+0.1 == 1<<21",
    ],
    [
      "multiplying gets all ten posts right",
      "count(10, func(n int) bool { return 14+float64(n)*0.1 == float64(140+n)/10 }) == 10",
    ],
  ],
  "sums-and-cancellation": [
    ["no float64 is 1e16 + 1", '!exact("10000000000000001")'],
    [
      "smallest first has about a hundredth of the error",
      "math.Round((12.090851-12.090146)/(12.090153-12.090146)/10) == 10",
    ],
    [
      "the roots agree in fifteen digits",
      'fmt.Sprintf("%.15g", math.Sqrt(1e15+1)) == fmt.Sprintf("%.15g", math.Sqrt(1e15))',
    ],
  ],
};

testClaims(CLAIMS, DECLARATIONS);

function runModel(slug: string, input: string) {
  return runProgram(modelOf(slug), { target: "amd64", input });
}

describe("a figure's model", () => {
  const unusable = ["", "ten", "NaN", "Inf", "1e999", "0,5"];

  test.each([
    ["anatomy-of-a-float", ["1/0", "1/", "1/2/3", "1e-999999999", "0.0000001"]],
    ["float32-and-float64", ["1e39", "1e-40"]],
    ["negative-zero", ["1e19"]],
    ["sums-and-cancellation", ["0", "1", "-0.1"]],
  ])("in %s says what to type instead of bad input", async (slug, others) => {
    for (const text of [...unusable, ...others]) {
      const { outcome, stdout, stderr } = await runModel(slug, `${text}\n30\n`);
      expect({ text, kind: outcome.kind, stdout }).toEqual({ text, kind: "ran", stdout: "" });
      expect(stderr).toMatch(/^[A-Z].*\.\n$/);
    }
  });

  test.each([
    ["anatomy-of-a-float", " −8888.95 ", "fraction −177779 20 5 "],
    ["anatomy-of-a-float", "1 / 010", "fraction 1 10 5 0"],
    ["anatomy-of-a-float", "1/97", "ending continues"],
    ["anatomy-of-a-float", "4/2", "fraction 2 1 1 10\nending ends"],
    ["float32-and-float64", "0.15625", "moved 0 "],
    ["comparing-floats", "3e8\n0", "band 49.66 50.34 false"],
    ["comparing-floats", "0\n0", "true\nband 50.00 50.00 false\nband 50.00 50.00 false"],
    ["float-overflow", "float64\n-316", "place 1 0.4"],
    ["float-overflow", "float32\n39", "x / x\tNaN"],
    ["sums-and-cancellation", "0.75\n50", " 2 true"],
  ])("in %s answers %j", async (slug, input, expected) => {
    expect((await runModel(slug, `${input}\n`)).stdout).toContain(expected);
  });
});
