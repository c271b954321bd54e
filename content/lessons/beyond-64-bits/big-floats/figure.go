package main

import (
	"bufio"
	"fmt"
	"math/big"
	"os"
	"strconv"
	"strings"
)

const (
	lowest, highest = 49, 144
	bitsShown       = 16
)

func convert(text string, precision uint) (stored, product *big.Float, wei *big.Int) {
	stored, _ = new(big.Float).SetPrec(precision).SetString(text)
	product = new(big.Float).SetPrec(precision).Mul(stored, big.NewFloat(1e18))
	wei, _ = product.Int(nil)
	return stored, product, wei
}

func parse(text string) (*big.Rat, bool) {
	if len(text) > 30 || strings.TrimLeft(text, "0123456789.") != "" {
		return nil, false
	}
	exact, ok := new(big.Rat).SetString(text)
	return exact, ok && exact.Sign() > 0
}

func main() {
	input := bufio.NewScanner(os.Stdin)
	input.Scan()
	text := strings.TrimSpace(input.Text())
	input.Scan()
	precision, _ := strconv.Atoi(input.Text())

	exact, ok := parse(text)
	if !ok {
		fmt.Fprintln(os.Stderr, "Type an amount above 0, such as 0.001, in at most 30 characters.")
		return
	}
	want := new(big.Rat).Mul(exact, big.NewRat(1e18, 1))
	if !want.IsInt() {
		fmt.Fprintln(os.Stderr, "Use at most 18 decimals, so that the amount is a whole number of wei.")
		return
	}

	stored, product, wei := convert(text, uint(precision))
	gap := new(big.Int).Sub(wei, want.Num())
	miss := "right"
	if gap.Sign() > 0 {
		miss = fmt.Sprint(gap, " wei over")
	} else if gap.Sign() < 0 {
		miss = fmt.Sprint(gap.Neg(gap), " wei short")
	}
	// A few digits more than the precision holds, so that the error shows.
	digits := precision*3/10 + 6
	decimals := digits - len(wei.String())
	fmt.Printf("chosen\t%s\t%v\t%s\t%d\t%s\n",
		stored.Text('f', max(decimals+18, 1)), stored.Acc(), product.Text('f', max(decimals, 1)), wei, miss)

	scaled := new(big.Int).Lsh(exact.Num(), 2*highest)
	expansion := scaled.Quo(scaled, exact.Denom()).Text(2)
	fmt.Printf("bits\t%s\t%s\n", expansion[precision-bitsShown:precision], expansion[precision:precision+bitsShown])

	for each := uint(lowest); each <= highest; each++ {
		verdict := "right"
		if _, _, got := convert(text, each); got.Cmp(want.Num()) != 0 {
			verdict = "wrong"
		}
		fmt.Printf("sweep\t%d\t%s\n", each, verdict)
	}
}
