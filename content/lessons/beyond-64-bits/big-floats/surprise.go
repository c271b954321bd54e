package main

import (
	"fmt"
	"math/big"
)

func main() {
	amount, _ := new(big.Float).SetString("0.001")
	amount.Mul(amount, big.NewFloat(1e18))
	wei, _ := amount.Int(nil)
	fmt.Println(wei)
}
