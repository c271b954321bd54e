import { expect, test } from "vitest";
import { runSource } from "../support/programs.ts";
import { type Claims, testClaims } from "./claims.ts";

const DECLARATIONS = `
func variable[T any](value T) T { return value }

func everyPair(holds func(a, b int8) bool) bool {
	for a := -128; a < 128; a += 3 {
		for b := -128; b < 128; b += 5 {
			if !holds(int8(a), int8(b)) { return false }
		}
	}
	return true
}

func powIsExact(base, n int64) bool {
	exact := new(big.Int).Exp(big.NewInt(base), big.NewInt(n), nil)
	return fmt.Sprintf("%.0f", math.Pow(float64(base), float64(n))) == exact.String()
}`;

const CLAIMS: Claims = {
  "bits-and-integers": [
    ["-5 is -128 and 123", "uint8(variable[int8](-5)) == 128+123 && -128+123 == -5"],
    ["a number and its flipped copy make -1", "everyPair(func(a, _ int8) bool { return a + ^a == -1 })"],
    ["the rows of 5 and -5 add up to zeros", "variable[uint8](0b00000101)+0b11111011 == 0"],
  ],
  "integer-overflow": [
    ["the lowest value survives division by -1", "variable[int64](math.MinInt64)/-1 == math.MinInt64"],
    [
      "a sum fits exactly when it moves the right way",
      "everyPair(func(a, b int8) bool { return ((a+b < a) == (b < 0)) == (int(a+b) == int(a)+int(b)) })",
    ],
    [
      "subtracting undoes a wrap and halving does not",
      "variable[int8](100)+100-100 == 100 && (variable[int8](100)+100)/2 == -28",
    ],
  ],
  "integer-division": [
    ["quotient and remainder balance", "everyPair(func(a, b int8) bool { return b == 0 || a/b*b+a%b == a })"],
    ["no negative number leaves 1", "everyPair(func(a, _ int8) bool { return a >= 0 || a%2 != 1 })"],
    ["a percentage of int32 bytes overflows at about 21 MB", "math.MaxInt32/100/1_000_000 == 21"],
  ],
  "signed-and-unsigned": [
    [
      "adding, subtracting and multiplying ignore the reading",
      "everyPair(func(a, b int8) bool { u, v := uint8(a), uint8(b); return int8(u+v) == a+b && int8(u-v) == a-b && int8(u*v) == a*b })",
    ],
    [
      "a signed change fits exactly when it moves the right way",
      "everyPair(func(a, by int8) bool { at := uint8(a); moved := at + uint8(by); return ((moved < at) == (by < 0)) == (int(moved) == int(at)+int(by)) })",
    ],
  ],
  narrowing: [
    [
      "a JPEG's colour has two different bytes",
      "func(r, _, _, _ uint32) bool { return uint8(r) != uint8(r>>8) }(color.YCbCr{Y: 120, Cb: 90, Cr: 200}.RGBA())",
    ],
    [
      "an 8-bit channel is repeated",
      "fmt.Sprint(color.Gray{0xc8}.RGBA()) == fmt.Sprint(0xc8c8, 0xc8c8, 0xc8c8, 0xffff)",
    ],
    [
      "transparency makes the two bytes differ",
      "func() bool { r, _, _, _ := color.NRGBA{R: 200, A: 128}.RGBA(); return uint8(r) != uint8(r>>8) }()",
    ],
    ["the new places of a widened negative add up to -256", "-32768+0x7f00 == -256"],
    ["NRGBAModel undoes the opacity", "color.NRGBAModel.Convert(color.RGBA{R: 128, A: 128}).(color.NRGBA).R == 255"],
    [
      "there and back is fooled by the largest uint64",
      "uint64(int8(variable[uint64](math.MaxUint64))) == math.MaxUint64",
    ],
  ],
  "shifts-and-masks": [
    ["a negative number ends at -1", "everyPair(func(a, _ int8) bool { return a >= 0 || a>>100 == -1 })"],
    ["the 1 in a conversion reaches bit 63", "uint64(1<<variable(63)) == 1<<63"],
  ],
  "byte-order": [["every target is little-endian", "binary.NativeEndian.Uint16([]byte{1, 0}) == 1"]],
  "integer-powers": [
    ["a power of ten is exact as a constant", "int64(1e15) == 1_000_000_000_000_000"],
    ["2 to the 53rd is about nine thousand million million", "1<<53/1_000_000_000_000_000 == 9"],
    [
      "Pow is exact for 10 to the 18th and not 3 to the 34th",
      "powIsExact(10, 18) && powIsExact(3, 33) && !powIsExact(3, 34)",
    ],
    ["Pow is exact for powers of two past 64 bits", "powIsExact(2, 64) && powIsExact(2, 65)"],
  ],
};

testClaims(CLAIMS, DECLARATIONS, "arm");

test.each([
  ["fmt.Println(08)", "invalid digit '8' in octal literal"],
  ["x := 180.0; fmt.Println(x * (int(5) / int(9)))", "mismatched types"],
  ["fmt.Println(uint64(-1))", "overflows"],
  ["n := 3; fmt.Println(float64(1 << n))", "shifted operand 1 (type float64) must be integer"],
  [
    "n := 3; fmt.Println(math.Pow(n, 2))",
    "cannot use n (variable of type int) as float64 value in argument to math.Pow",
  ],
  ["n := 0; fmt.Println(1 / n)", "integer divide by zero"],
  ['s := fmt.Sprintf("%b", 4); fmt.Println(s[len(s)-8:])', "slice bounds out of range"],
])("%s fails as the lessons say", async (source, message) => {
  expect(JSON.stringify((await runSource(source)).outcome)).toContain(message);
});
