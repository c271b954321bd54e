import { expect, test } from "vitest";
import { runSource } from "../support/programs.ts";
import { type Claims, testClaims } from "./claims.ts";

const DECLARATIONS = `
const year = 8766 * time.Hour
func doubled(times int) time.Duration { return time.Second << times }
func above(deviations float64) float64 { return math.Erfc(deviations/math.Sqrt2) / 2 }
func count(n int, holds func(int) bool) (total int) { for i := range n { if holds(i) { total++ } }; return }`;

const CLAIMS: Claims = {
  money: [
    ["the tax on 2.70 lands on its half", "float64(2.70)*0.05*100 == 13.5"],
    ["every twentieth price is a tie at 5%", "count(2000, func(c int) bool { return c*5%100 == 50 }) == 100"],
    [
      "Round recovers every price",
      "count(2000, func(c int) bool { return int(math.Round(float64(c)/100*100)) != c }) == 0",
    ],
    ["FloatString rounds a half away from zero", 'big.NewRat(-145, 1000).FloatString(2) == "-0.15"'],
    ["three small taxes exceed the tax on the total", "3*((10*5+50)/100) == 3 && (30*5+50)/100 == 2"],
  ],
  durations: [
    ["the timeout is 158 years", "5*time.Second*time.Second/year == 158"],
    ["a duration reaches 292 years, and half of it 146", "math.MaxInt64/year == 292 && math.MaxInt64/2/year == 146"],
    ["the 34th doubling overflows", "doubled(33)>>33 == time.Second && doubled(34) < 0"],
    ["the 55th leaves nothing", "doubled(54) != 0 && doubled(55) == 0"],
    [
      "the capped waits before it take half an hour",
      "(doubled(6) + (34-6)*time.Minute).Round(10*time.Minute) == time.Hour/2",
    ],
  ],
  "random-in-steps": [
    ["multiplying misses by one float", "float64(940)*0.001 == math.Nextafter(0.94, 1)"],
    [
      "dividing always prints three decimals at most",
      "count(1000, func(n int) bool { return len(fmt.Sprint(float64(n)/1000)) > 5 }) == 0",
    ],
  ],
  "truncated-normal": [
    ["two in three are within a deviation", "math.Abs(1-2*above(1)-2.0/3) < 0.02"],
    ["23 in a thousand wait over 20 minutes", "math.Round(1000*above(2)) == 23"],
    ["the share at ten deviations is absorbed", "1-2*above(10) == 1"],
    [
      "the inverse is good at seven deviations and coarse at eight",
      "math.Abs(math.Sqrt2*math.Erfcinv(2*above(7))-7) < 1e-4 && math.Abs(math.Sqrt2*math.Erfcinv(2*above(8))-8) > 1e-3",
    ],
  ],
  "in-practice-review": [
    ["dividing first makes fifty minutes free", "50*time.Minute/time.Hour*240 == 0"],
    ["multiplying first overflows within two years", "math.MaxInt64/240 < 2*year"],
  ],
};

testClaims(CLAIMS, DECLARATIONS);

test.each([
  ["a step of 0", "low, high, step := 800, 1000, 0"],
  ["a range that runs backwards by a step", "low, high, step := 800, 795, 5"],
])("drawing in steps panics on %s", async (_, given) => {
  expect((await runSource(`${given}\nfmt.Println(rand.IntN((high-low)/step + 1))`)).outcome.kind).toBe("panic");
});
