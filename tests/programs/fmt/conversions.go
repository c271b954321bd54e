package main

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

func main() {
	for _, text := range []string{
		"0.1", "-0", "1_000.5", "1__0", "0x1.8p1", "0x1.8", ".5", "5.", ".", "1e", " 1", "+Inf", "infinit", "-nan", "1e39", "1e309",
		"4.9e-324", "2.4e-324", "1e999999999999", "1e-999999999999", "1.00000005960464477539062500000000000001",
	} {
		narrow, narrowErr := strconv.ParseFloat(text, 32)
		wide, wideErr := strconv.ParseFloat(text, 64)
		fmt.Println(narrow, narrowErr, wide, wideErr)
	}
	fmt.Println(strconv.ParseFloat("0."+strings.Repeat("3", 100_000), 64))
	for _, text := range []string{"", "-0", "010", "0b1_1", "0x", "2147483648", "-9223372036854775809", "99999999999999999999x"} {
		fmt.Println(strconv.Atoi(text))
		fmt.Println(strconv.ParseInt(text, 0, 0))
		fmt.Println(strconv.ParseUint(text, 10, 32))
	}
	fmt.Println(strconv.ParseInt("1", 1, 8))
	fmt.Println(strconv.ParseUint("1", 2, 65))
	fmt.Println(strconv.ParseBool("T"))
	fmt.Println(strconv.ParseBool("yes"))
	fmt.Println(strconv.ParseComplex("(1.5-2e40i)", 64))

	for _, value := range []float64{0, 0.5, 2.5, 0.125, 1.005, 1e21, 123456789, 5e-324, math.NaN()} {
		for _, verb := range []byte("befgX") {
			fmt.Print(strconv.FormatFloat(value, verb, 2, 64), " ", strconv.FormatFloat(value, verb, -1, 32), " ")
		}
		fmt.Println(strconv.FormatComplex(complex(1, value), 'f', 0, 128))
	}
	fmt.Println(strconv.FormatInt(math.MinInt64, 36), strconv.FormatUint(math.MaxUint64, 3), strconv.FormatInt(-255, 2))
	text := strconv.AppendFloat(strconv.AppendUint(strconv.AppendInt(strconv.AppendBool(nil, true), -1, 10), 255, 16), 0.1, 'f', 30, 32)
	fmt.Println(string(strconv.AppendQuoteRuneToASCII(strconv.AppendQuote(text, "é"), 'é')))

	const odd = "a\t\"é\u00a0\xff😀\u20c1"
	fmt.Println(strconv.Quote(odd), strconv.QuoteToASCII(odd), strconv.QuoteToGraphic(odd), strconv.QuoteRune(-1), strconv.CanBackquote(odd))
	fmt.Println(strconv.Unquote(`"\x41\101\u0041"`))
	fmt.Println(strconv.Unquote(`'ab'`))
}
