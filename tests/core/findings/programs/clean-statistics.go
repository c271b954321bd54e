package main

import (
	"fmt"
	"math"
)

func main() {
	xs := []float64{2, 4, 4, 4, 5, 5, 7, 9.5}
	var mean, m2 float64
	for i, x := range xs {
		d := x - mean
		mean += d / float64(i+1)
		m2 += d * (x - mean)
	}
	fmt.Printf("%.3f %.3f\n", mean, math.Sqrt(m2/8))
}
