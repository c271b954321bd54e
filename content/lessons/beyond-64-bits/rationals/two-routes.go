package main

import (
	"fmt"
	"math/big"
)

func main() {
	fromText, _ := new(big.Rat).SetString("1.2")
	fromFloat := new(big.Rat).SetFloat64(1.2)
	gap := new(big.Rat).Sub(fromText, fromFloat)
	fmt.Println(fromFloat)
	fmt.Println(gap)
}
