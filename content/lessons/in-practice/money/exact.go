package main

import (
	"fmt"
	"math/big"
)

func main() {
	price, _ := new(big.Rat).SetString("9.09")
	rate, _ := new(big.Rat).SetString("0.0975")
	tax := new(big.Rat).Mul(price, rate)
	fmt.Println(tax, "=", tax.FloatString(6))
	fmt.Println("to pay:", tax.FloatString(2))
}
