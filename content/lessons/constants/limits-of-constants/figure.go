package main

import (
	"fmt"
	"math/big"
)

const promisedBits = 256

func main() {
	var exponent int64
	fmt.Scan(&exponent)
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(exponent), nil)

	// No compiler this frugal is at hand, so a big.Float stands in for one.
	rounded := new(big.Float).SetPrec(promisedBits).SetInt(power)
	least := new(big.Float).Add(rounded, big.NewFloat(1))
	least.Sub(least, rounded)

	fmt.Printf("sum\t%d\t%v\n", power.BitLen(), least)
	fmt.Printf("judge\t%d + 1 - %[1]d\n", power)
	fmt.Printf("judge\t1e%d + 1 - 1e%[1]d\n", exponent)
}
