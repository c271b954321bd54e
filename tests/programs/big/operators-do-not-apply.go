package main

import (
	"fmt"
	"math/big"
)

func main() {
	a, b := big.NewInt(1), big.NewInt(2)
	fmt.Println(a + b)
	fmt.Println(a < b)
	fmt.Println(*a == *b)
	fmt.Println(big.Float{} == big.Float{})
	fmt.Println(big.Rat{} == big.Rat{})
	fmt.Println(big.NewInt(1 << 64))
	fmt.Println(a.Add(b))
	fmt.Println(a.Mul(a, 2))
	fmt.Println(big.NewFloat(a))
	fmt.Println(a.abs)
}
