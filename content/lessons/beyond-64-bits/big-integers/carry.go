package main

import (
	"fmt"
	"math"
	"math/big"
)

func main() {
	n := new(big.Int).SetUint64(math.MaxUint64)
	n.Add(n, big.NewInt(1))
	n.Mul(n, n)
	fmt.Println(n, n.BitLen())
}
