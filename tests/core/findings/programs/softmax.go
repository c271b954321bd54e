package main

import (
	"fmt"
	"math"
)

func main() {
	xs := []float64{1000, 999}
	weights := make([]float64, len(xs))
	total := 0.0
	for i, x := range xs {
		weights[i] = math.Exp(x) // cause
		total += weights[i]
	}
	fmt.Printf("%.3f\n", weights[0]/total)
}
