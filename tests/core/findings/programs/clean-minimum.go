package main

import (
	"fmt"
	"math"
	"sort"
)

func main() {
	best := math.Inf(1)
	xs := []float64{2.7, 0.3, 1.1}
	for _, x := range xs {
		if x < best {
			best = x
		}
	}
	sort.Float64s(xs)
	fmt.Println(best, xs, int(xs[2]))
}
