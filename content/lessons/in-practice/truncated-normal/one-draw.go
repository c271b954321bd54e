package main

import (
	"fmt"
	"math"
	"math/rand/v2"
)

// above is the share of all draws that exceed x.
func above(x float64) float64 {
	return math.Erfc((x-10)/5/math.Sqrt2) / 2
}

func main() {
	source := rand.New(rand.NewPCG(1, 2))
	for _, low := range []float64{5, 40, 60} {
		most, least := above(low), above(low+1)
		share := least + source.Float64()*(most-least)
		wait := 10 + 5*math.Sqrt2*math.Erfcinv(2*share)
		fmt.Printf("from %v to %v: %.2f\n", low, low+1, wait)
	}
}
