// Many operations on big.Int and big.Rat, both small and large.
package main

import (
	"fmt"
	"math/big"
)

func main() {
	factorial, residue, modulus := big.NewInt(1), big.NewInt(3), big.NewInt(1<<61-1)
	for n := int64(1); n <= 10_000; n++ {
		factorial.Mul(factorial, big.NewInt(n))
	}
	total := new(big.Rat)
	for n := int64(1); n <= 100_000; n++ {
		residue.Mul(residue, residue).Mod(residue, modulus)
		total.Add(total, big.NewRat(n%997, 100))
	}
	fmt.Println(len(factorial.String()), residue, total.FloatString(2))
}
