package main

import (
	"fmt"
	"math/big"
)

func main() {
	balance := big.NewInt(100)
	before := balance
	saved := new(big.Int).Set(balance)

	after := balance.Sub(balance, big.NewInt(30))
	fmt.Println(before, saved, after)
}
