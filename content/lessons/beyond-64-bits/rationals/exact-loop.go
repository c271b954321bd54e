package main

import (
	"fmt"
	"math/big"
)

func main() {
	step, end := big.NewRat(1, 10), big.NewRat(15, 1)

	for x := big.NewRat(14, 1); x.Cmp(end) < 0; x.Add(x, step) {
		fmt.Println(x.FloatString(1), x)
	}
}
