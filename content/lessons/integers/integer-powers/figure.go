package main

import (
	"fmt"
	"math"
	"math/big"
	"slices"
)

const last = 70

func main() {
	var base int64
	fmt.Scan(&base)

	exact, wrapped := big.NewInt(1), uint64(1)
	var powers [last + 1][3]string
	for n := range powers {
		float := math.Pow(float64(base), float64(n))
		powers[n] = [3]string{exact.String(), fmt.Sprintf("%.0f", float), fmt.Sprint(wrapped)}
		exact.Mul(exact, big.NewInt(base))
		wrapped *= uint64(base)
	}

	var shown []int
	fmt.Println("last", last)
	fmt.Print("first-wrong")
	for method := 1; method <= 2; method++ {
		n := slices.IndexFunc(powers[:], func(power [3]string) bool { return power[method] != power[0] })
		if n < 0 {
			fmt.Print(" never")
			continue
		}
		fmt.Print(" ", n)
		shown = append(shown, n-1, n)
	}
	fmt.Println()

	slices.Sort(shown)
	for _, n := range slices.Compact(shown) {
		fmt.Println("power", n, powers[n][0], powers[n][1], powers[n][2])
	}
}
