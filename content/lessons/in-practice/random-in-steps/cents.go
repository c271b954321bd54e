package main

import (
	"fmt"
	"math/rand/v2"
)

// inSteps can return low, and also high if a step lands on it.
func inSteps(source *rand.Rand, low, high, step int) int {
	return low + step*source.IntN((high-low)/step+1)
}

func main() {
	source := rand.New(rand.NewPCG(1, 2))
	for range 4 {
		cents := inSteps(source, 800, 1000, 5)
		fmt.Printf("%.2f\n", float64(cents)/100)
	}
}
