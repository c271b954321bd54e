package main

import (
	"fmt"
	"math/big"
)

func powerOfTen(n int64) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(n), nil)
}

func main() {
	absurd := powerOfTen(100000)
	sum := new(big.Int).Add(absurd, big.NewInt(1))
	fmt.Println(sum.Sub(sum, absurd))

	fmt.Println(powerOfTen(-3))
}
