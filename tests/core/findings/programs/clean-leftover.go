package main

import (
	"fmt"
	"math"
)

func main() {
	amount := 7.85
	cents := int(math.Round(amount * 100))
	for _, coin := range []int{200, 50, 20, 5} {
		count := cents / coin
		cents -= count * coin
		fmt.Printf("%d x %.2f = %.2f\n", count, float64(coin)/100, float64(count)*float64(coin)/100)
	}
}
