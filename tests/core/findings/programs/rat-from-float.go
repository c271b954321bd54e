package main

import (
	"fmt"
	"math/big"
)

func main() {
	r := new(big.Rat).SetFloat64(0.1) // cause
	fmt.Println(r)
}
