package main

import (
	"fmt"
	"math"
	"slices"
)

func kahan(xs ...float64) float64 {
	var sum, lost float64
	for _, x := range xs {
		x += lost
		next := sum + x
		lost = x - (next - sum)
		sum = next
	}
	return sum
}

func main() {
	tenths := slices.Repeat([]float64{0.1}, 1000)
	fmt.Println(kahan(tenths...))
	fmt.Println(kahan(1, 1e100, -1e100))
	fmt.Println(kahan(math.Inf(1), 1))
}
