package main

import (
	"fmt"
	"math/big"
)

func main() {
	wei, _ := new(big.Int).SetString("123456789012345678901", 10)
	f, _ := new(big.Float).SetInt(wei).Float64() // cause
	fmt.Printf("%.0f\n", f)
}
