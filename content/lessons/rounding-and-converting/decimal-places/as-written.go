package main

import (
	"fmt"
	"math/big"
)

func round(x float64, places int) string {
	digits := fmt.Sprint(x)
	r, ok := new(big.Rat).SetString(digits)
	if !ok {
		return digits // NaN or infinity
	}
	return r.FloatString(places)
}

func main() {
	fmt.Println(round(1.005, 2))
	fmt.Println(round(2.675, 2))
	fmt.Println(round(-0.001, 2))

	price := 1.15
	fmt.Println(round(price*3, 1))
}
