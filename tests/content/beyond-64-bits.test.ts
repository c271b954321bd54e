import { type Claims, testClaims } from "./claims.ts";

const DECLARATIONS = `func wei(ether string, precision uint) string {
  f, _ := new(big.Float).SetPrec(precision).SetString(ether)
  n, _ := f.Mul(f, big.NewFloat(1e18)).Int(nil)
  return n.String()
}`;

const CLAIMS: Claims = {
  "big-integers": [
    ["the balance is a million ether", "0xd3c21bcecceda1000000 == 1e6*1e18"],
    ["the balance takes 80 bits", "0xd3c21bcecceda1000000>>79 == 1"],
    ["the wrong choice is its low word", "0xd3c21bcecceda1000000%(1<<64) == 2003764205206896640"],
    ["a uint64 holds about 18 ether", "math.MaxUint64/1_000_000_000_000_000_000 == 18"],
    ["Quo cuts toward zero", "new(big.Int).Quo(big.NewInt(-7), big.NewInt(2)).Int64() == -3"],
    ["== compares pointers", "big.NewInt(5) != big.NewInt(5)"],
    [
      "JSON gets every digit",
      'func() bool { text, _ := json.Marshal(new(big.Int).Lsh(big.NewInt(1), 64)); return string(text) == "18446744073709551616" }()',
    ],
  ],
  "big-floats": [
    ["a float64 finds the right amount", "float64(0.001)*1e18 == 1e15"],
    ["53 and 100 bits work", 'wei("0.001", 53) == "1000000000000000" && wei("0.001", 100) == "1000000000000000"'],
    ["128 bits fail again", 'wei("0.001", 128) == "999999999999999"'],
    ["100 bits fail for 0.57", 'wei("0.57", 100) == "569999999999999999"'],
    ["SetInt64 chooses 64 bits", "new(big.Float).SetInt64(1).Prec() == 64"],
    [
      "SetInt keeps every bit, and at least 64",
      "new(big.Float).SetInt(big.NewInt(1)).Prec() == 64 && new(big.Float).SetInt(new(big.Int).Lsh(big.NewInt(1), 99)).Prec() == 100",
    ],
    [
      "a new receiver takes the larger precision",
      "new(big.Float).Add(big.NewFloat(1), big.NewFloat(1).SetPrec(90)).Prec() == 90",
    ],
  ],
  rationals: [["the denominator of the float 1.2 is 2^52", "new(big.Rat).SetFloat64(1.2).Denom().Int64() == 1<<52"]],
};

testClaims(CLAIMS, DECLARATIONS);
