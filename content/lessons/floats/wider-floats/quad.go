package main

import (
	"fmt"
	"math/big"
)

func main() {
	third := new(big.Float).SetPrec(113)
	third.Quo(big.NewFloat(1), big.NewFloat(3))
	fmt.Printf("%.36f\n", third)

	huge := new(big.Float).SetPrec(113)
	huge.SetString("1e4000")
	fmt.Printf("%.3g\n", huge.Mul(huge, huge))

	zero := new(big.Float)
	fmt.Println(zero.Quo(zero, zero))
}
