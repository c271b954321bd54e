package main

import (
	"fmt"
)

func main() {
	var sum, squares float64
	data := []float64{1e9 + 4, 1e9 + 7, 1e9 + 13, 1e9 + 16}
	for _, x := range data {
		sum += x
		squares += x * x
	}
	mean := sum / 4
	variance := squares/4 - mean*mean // cause
	fmt.Printf("%.3f\n", variance)
}
