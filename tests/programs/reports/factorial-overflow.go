package main

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
)

func main() {
	var fact func(n int) int
	fact = func(n int) int {
		if n < 2 {
			return 1
		}
		return n * fact(n-1)
	}
	for _, n := range []int{12, 13, 20, 21, 34, 66} {
		exact := new(big.Int).MulRange(1, int64(n))
		hi, lo := bits.Mul(uint(fact(n-1)), uint(n))
		fmt.Printf("%2d! = %20d, gamma %.6e, %3d bits, carry %t %x\n", n, fact(n), math.Gamma(float64(n+1)), exact.BitLen(), hi != 0, lo)
	}
	fmt.Println(new(big.Int).Binomial(70, 2))
	fmt.Println(fact(70) / (fact(68) * fact(2)))
}
