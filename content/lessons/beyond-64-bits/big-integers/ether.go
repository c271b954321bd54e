package main

import (
	"fmt"
	"math/big"
)

func ether(wei *big.Int) string {
	size, rest := new(big.Int).Abs(wei), new(big.Int)
	size.QuoRem(size, big.NewInt(1e18), rest)
	sign := ""
	if wei.Sign() < 0 {
		sign = "-"
	}
	return fmt.Sprintf("%s%d.%018d", sign, size, rest)
}

func main() {
	wei, _ := new(big.Int).SetString("d3c21bcecceda1000000", 16)
	fmt.Println(ether(wei))
	fmt.Println(ether(big.NewInt(-5e17)))

	fmt.Println(wei.IsInt64(), wei.Int64())
}
