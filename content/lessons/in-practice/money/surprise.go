package main

import (
	"fmt"
	"math"
)

func main() {
	for _, price := range []float64{2.70, 2.90} {
		tax := math.Round(price * 0.05 * 100)
		fmt.Println(tax, "cents")
	}
}
