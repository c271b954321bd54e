// Divides out a fraction in binary, until it ends or a remainder comes round again.
package main

import (
	"bufio"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"os"
	"strconv"
	"strings"
)

const mostSteps = 24

func readDecimal(text string) (*big.Rat, bool) {
	text = strings.TrimSpace(strings.ReplaceAll(text, "−", "-"))
	// Exponents are refused, since 1e-999999999 would take a Rat all day.
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || strings.ContainsAny(text, "eExX") || !(math.Abs(x) <= 1e9) {
		return nil, false
	}
	return new(big.Rat).SetString(text)
}

func main() {
	line, _ := bufio.NewReader(os.Stdin).ReadString('\n')
	above, below, isFraction := strings.Cut(line, "/")
	if !isFraction {
		below = "1"
	}
	top, topOK := readDecimal(above)
	bottom, bottomOK := readDecimal(below)
	if !topOK || !bottomOK {
		fmt.Fprintln(os.Stderr, "Type a fraction such as 3/8 or a decimal such as 0.35, with numbers up to a billion.")
		return
	}
	if bottom.Sign() == 0 {
		fmt.Fprintln(os.Stderr, "The denominator cannot be zero.")
		return
	}
	r := top.Quo(top, bottom)
	if !r.Num().IsInt64() || r.Denom().Cmp(big.NewInt(100_000)) > 0 {
		fmt.Fprintln(os.Stderr, "Choose a number whose denominator is at most 100000.")
		return
	}

	numerator, denominator, sign := r.Num().Int64(), r.Denom().Int64(), ""
	if numerator < 0 {
		numerator, sign = -numerator, "−"
	}
	odd := denominator >> bits.TrailingZeros64(uint64(denominator))
	fmt.Printf("fraction %s%d %d %d %s%b\n", sign, numerator, denominator, odd, sign, numerator/denominator)

	remainder := numerator % denominator
	seenAt := map[int64]int{}
	for step := 0; remainder != 0; step++ {
		if first, seen := seenAt[remainder]; seen {
			fmt.Println("ending repeats", first)
			return
		}
		if step == mostSteps {
			fmt.Println("ending continues")
			return
		}
		seenAt[remainder] = step
		doubled := 2 * remainder
		fmt.Println("step", remainder, doubled, doubled/denominator, doubled%denominator)
		remainder = doubled % denominator
	}
	fmt.Println("ending ends")
}
