package main

import (
	"fmt"
	"math"
	"slices"
)

func main() {
	nan := math.NaN()
	fmt.Println(nan == nan, nan < 1, nan >= 1)

	seen := map[float64]int{}
	seen[nan]++
	seen[nan]++
	fmt.Println(len(seen), seen[nan])

	xs := []float64{3, nan, 1}
	slices.Sort(xs)
	fmt.Println(xs, slices.Max(xs))
}
