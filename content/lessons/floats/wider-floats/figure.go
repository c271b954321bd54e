package main

import (
	"bufio"
	"fmt"
	"math/big"
	"os"
	"strconv"
	"strings"
)

type format struct {
	name                    string
	exponentBits, precision int
}

var formats = []format{{"float16", 5, 11}, {"float32", 8, 24}, {"float64", 11, 53}, {"x87", 15, 64}, {"binary128", 15, 113}}

func read(text string) (*big.Rat, bool) {
	// Rat would take a fraction's leading zero for octal, and work out an exponent of any size.
	if top, bottom, found := strings.Cut(text, "/"); found {
		a, aOK := new(big.Int).SetString(strings.TrimSpace(top), 10)
		b, bOK := new(big.Int).SetString(strings.TrimSpace(bottom), 10)
		if !aOK || !bOK || b.Sign() <= 0 {
			return nil, false
		}
		return new(big.Rat).SetFrac(a, b), true
	}
	if at := strings.IndexAny(text, "eEpP"); at >= 0 {
		if exponent, err := strconv.Atoi(text[at+1:]); err != nil || exponent < -5000 || exponent > 5000 {
			return nil, false
		}
	}
	return new(big.Rat).SetString(text)
}

// round gives the exponent field, significand and value of the float nearest to x, which is not negative.
func (f format) round(x *big.Rat) (int, *big.Int, *big.Float) {
	bias := 1<<(f.exponentBits-1) - 1
	exponent := new(big.Float).SetMode(big.ToZero).SetRat(x).MantExp(nil) - 1
	exponent = max(exponent, 1-bias)

	shift := f.precision - 1 - exponent
	top := new(big.Int).Lsh(x.Num(), uint(max(shift, 0)))
	bottom := new(big.Int).Lsh(x.Denom(), uint(max(-shift, 0)))
	significand, rest := new(big.Int).QuoRem(top, bottom, new(big.Int))
	if side := rest.Lsh(rest, 1).Cmp(bottom); side > 0 || side == 0 && significand.Bit(0) == 1 {
		significand.Add(significand, big.NewInt(1))
	}
	stored := new(big.Float).SetInt(significand)
	stored.SetMantExp(stored, -shift)

	if significand.BitLen() > f.precision {
		significand.Rsh(significand, 1)
		exponent++
	}
	if exponent > bias {
		return 2*bias + 1, significand.Lsh(big.NewInt(1), uint(f.precision-1)), stored.SetInf(false)
	}
	if significand.BitLen() < f.precision {
		return 0, significand, stored
	}
	return exponent + bias, significand, stored
}

// describe gives the stored value, what storing did, and how many digits are right.
func describe(x *big.Rat, stored *big.Float) string {
	if stored.IsInf() {
		return "Inf overflowed 0"
	}
	exact, _ := stored.Rat(nil)
	text := stored.Text('g', 38)
	if exact.Cmp(x) == 0 {
		return text + " exact 0"
	}
	if exact.Sign() == 0 {
		return "0 underflowed 0"
	}
	miss := new(big.Rat).Sub(exact, x)
	ratio := new(big.Rat).Quo(x, miss.Abs(miss))
	return fmt.Sprint(text, " rounded ", len(new(big.Int).Quo(ratio.Num(), ratio.Denom()).String())-1)
}

func main() {
	line, _ := bufio.NewReader(os.Stdin).ReadString('\n')
	text := strings.ReplaceAll(strings.TrimSpace(line), "−", "-")
	x, ok := read(text)
	if !ok {
		fmt.Fprintln(os.Stderr, "Type a number, such as 0.1, 1/3 or 1e400, with an exponent from -5000 to 5000.")
		return
	}
	sign := 0
	if strings.HasPrefix(text, "-") {
		sign = 1
	}
	x.Abs(x)

	for _, f := range formats {
		field, significand, stored := f.round(x)
		digits := fmt.Sprintf("%0*b", f.precision, significand)
		if f.name != "x87" {
			digits = digits[1:]
		}
		fmt.Printf("%s %d %0*b %s %s%s\n", f.name, sign, f.exponentBits, field, digits, "-"[:sign], describe(x, stored))
	}
}
