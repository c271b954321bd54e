package main

import (
	"fmt"
	"math/big"
)

func main() {
	amount := 0.1
	wei := new(big.Int)
	scaled := int64(amount * 1e18 * 123) // cause
	wei.SetInt64(scaled)
	fmt.Println(wei)
}
