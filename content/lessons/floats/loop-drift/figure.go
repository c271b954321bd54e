// Adds a step, given in thousandths, lap after lap, and measures the error against the value on paper.
package main

import (
	"fmt"
	"math"
)

// FMA rounds only once, so it finds the tiny difference without adding an error of its own size.
func errorOf(x, thousandths float64) float64 {
	return math.FMA(x, 1000, -thousandths) / 1000
}

func main() {
	var start, step float64
	var laps int
	fmt.Scan(&start, &step, &laps)
	x, paper := start, start*1000
	fmt.Println("lap 0 0 0")
	for lap := 1; lap <= laps; lap++ {
		x += step / 1000
		paper += step
		fmt.Printf("lap %d %.4g %.4g\n", lap, errorOf(x, paper), errorOf(paper/1000, paper))
	}
	nearest := paper / 1000
	floatsAway := int64(math.Float64bits(x)) - int64(math.Float64bits(nearest))
	fmt.Println("end", x, nearest, floatsAway)
}
