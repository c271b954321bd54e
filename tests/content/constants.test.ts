import { expect, test } from "vitest";
import { runSource } from "../support/programs.ts";
import { type Claims, testClaims } from "./claims.ts";

const DECLARATIONS =
  "func power(base, n int64) *big.Int { return new(big.Int).Exp(big.NewInt(base), big.NewInt(n), nil) }";

const CLAIMS: Claims = {
  "max-uint64": [
    ["the named constant is the same expression", "math.MaxUint64 == 1<<64-1"],
    ["subtracting first gives the C reading", "1<<(64-1) == 9223372036854775808"],
    ["a constant may have 512 bits", "1<<511>>511 == 1"],
    [
      "the mask is right from 0 to 64 bits",
      "func() bool { for n := range 65 { if bits.OnesCount64(1<<n-1) != n { return false } }; return true }()",
    ],
  ],
  "untyped-constants": [
    [
      "the wrong choices are the low bits and the float",
      'fmt.Sprint(9223372036854775808543522345%(1<<64), float64(9223372036854775808543522345)) == "543522345 9.223372036854776e+27"',
    ],
    ["1e3 is an int16", "int16(1e3) == 1000"],
    ["two words reach down to -2^127", "int64(-1<<127>>64) == math.MinInt64 && uint64(-1<<127&(1<<64-1)) == 0"],
    ["two words reach up to 2^127 - 1", "int64((1<<127-1)>>64) == math.MaxInt64"],
  ],
  "exact-constant-arithmetic": [
    ["Pi has 63 digits", "(math.Pi*1e62)>>0%10 != 0"],
    ["a constant third is exact", "1.0/3*3 == 1"],
    ["the variable third of pi is one float away", "math.Nextafter(float64(math.Pi)/3, 2) == math.Pi/3"],
  ],
  "limits-of-constants": [
    ["a float64 fails at 1e16", "float64(1e16)+1-1e16 == 0"],
    ["256 bits end after 1e77", "power(10, 77).BitLen() == 256"],
    ["512 bits end after 1e154", "power(10, 154).BitLen() == 512"],
    ["a 16-bit exponent ends near 1e9864", "len(power(2, 1<<15-1).String()) == 9864"],
    ["a rounded constant keeps 512 bits", "0x1p5000+0x1p4489 != 0x1p5000 && 0x1p5000+0x1p4488 == 0x1p5000"],
    ["rounding starts at 4,096 bits", "0x1p4094+1-0x1p4094 == 1 && 0x1p4095+1-0x1p4095 == 0"],
    ["1e600000000 is accepted", "1e600000000 > 0"],
  ],
  "constant-or-variable": [
    ["the two products are neighbours", "math.Nextafter(912*0.01, 10) == float64(912)*0.01"],
    ["converting last keeps the nearest float", "float64(912*0.01) == 9.12"],
    [
      "dividing gives the nearest float for every amount",
      'func() bool { for n := 1; n <= 1000; n++ { if f, _ := strconv.ParseFloat(fmt.Sprint(n, "e-2"), 64); f != float64(n)/100 { return false } }; return true }()',
    ],
  ],
};

testClaims(CLAIMS, DECLARATIONS);

test.each([
  ["v := math.MaxInt64; _ = v", "arm", "as int value in assignment (overflows)"],
  ["var v int8 = 1e3; _ = v", "amd64", "(truncated)"],
  ["var high int64 = 1 << 127 >> 64; _ = high", "amd64", "(overflows)"],
  ["var low uint64 = -5 % (1 << 64); _ = low", "amd64", "(overflows)"],
  ["fmt.Println(1 << 512 >> 512)", "amd64", "constant shift overflow"],
  ["fmt.Println(int(1.5))", "amd64", "cannot convert 1.5"],
  ["const root = math.Sqrt(2)", "amd64", "is not constant"],
  ["const far = 1e700000000", "amd64", "malformed constant"],
  ["const far = float64(1e300) * 1e300", "amd64", "overflows float64"],
  ["const far = float64(1) / 0", "amd64", "division by zero"],
] as const)("%s is refused on %s", async (source, target, message) => {
  const { outcome } = await runSource(source, target);
  expect(outcome).toMatchObject({ errors: [{ message: expect.stringContaining(message) }] });
});
