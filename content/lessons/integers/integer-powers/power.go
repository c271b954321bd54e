package main

import (
	"fmt"
	"math/big"
	"math/bits"
)

func power(base uint64, n int) (uint64, bool) {
	result := uint64(1)
	for range n {
		high, low := bits.Mul64(result, base)
		if high != 0 {
			return 0, false
		}
		result = low
	}
	return result, true
}

func main() {
	fmt.Println(power(3, 40))
	fmt.Println(power(3, 41))
	fmt.Println(power(2, -1))

	three := big.NewInt(3)
	fmt.Println(three.Exp(three, big.NewInt(41), nil))
}
