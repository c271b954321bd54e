package main

import (
	"fmt"
	"math/big"
)

func main() {
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(20), nil)
	v := n.Int64() // cause
	fmt.Println(v)
}
