package main

import (
	"fmt"
	"math"
)

func main() {
	xs := []float64{0.1, 0.1, 0.1}
	var sum, sq float64
	for _, x := range xs {
		sum += x
		sq += x * x
	}
	mean := sum / 3
	variance := sq/3 - mean*mean // cause
	fmt.Println(math.Sqrt(variance))
}
