package main

import (
	"fmt"
	"math/rand/v2"
)

func within(source *rand.Rand, low, high float64) (float64, bool) {
	for range 1000 {
		wait := 10 + 5*source.NormFloat64()
		if low <= wait && wait < high {
			return wait, true
		}
	}
	return 0, false
}

func main() {
	source := rand.New(rand.NewPCG(1, 2))
	for _, bounds := range [][2]float64{{5, 15}, {20, 25}, {40, 41}, {15, 5}} {
		wait, ok := within(source, bounds[0], bounds[1])
		fmt.Printf("%v: %.2f %t\n", bounds, wait, ok)
	}
}
