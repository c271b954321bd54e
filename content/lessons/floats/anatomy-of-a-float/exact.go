package main

import (
	"fmt"
	"math/big"
)

func exact(text string) bool {
	r, ok := new(big.Rat).SetString(text)
	if !ok {
		return false
	}
	_, fits := r.Float64()
	return fits
}

func main() {
	fmt.Println(exact("-8888.95"), exact("-888895"))
	fmt.Println(exact("1e16"), exact("0.5"))
	x, y := 1e16, 0.5
	fmt.Printf("%.1f\n", x+y)
}
