package main

import (
	"fmt"
	"math"
	"math/big"
)

func divide(top, bottom string) float64 {
	a, okA := new(big.Rat).SetString(top)
	b, okB := new(big.Rat).SetString(bottom)
	if !okA || !okB || b.Sign() == 0 {
		return math.NaN()
	}
	nearest, _ := a.Quo(a, b).Float64()
	return nearest
}

func main() {
	fmt.Println(divide("1e1000", "1e999"))
	fmt.Println(divide("0.3", "0.1"))
	fmt.Println(divide("1e1000", "10"))
}
