package main

import (
	"fmt"
	"math"
	"math/rand/v2"
)

func above(x float64) float64 {
	return math.Erfc((x-10)/5/math.Sqrt2) / 2
}

func main() {
	var method string
	var low, high float64
	fmt.Scan(&method, &low, &high)

	const draws, first, last = 4000, -10, 45
	source := rand.New(rand.NewPCG(1, 2))
	var drawn, counts [last - first]int
	outside := 0
	for range draws {
		wait := 10 + 5*source.NormFloat64()
		if wait >= first && wait < last {
			drawn[int(math.Floor(wait))-first]++
		}
		if wait < low || wait >= high {
			outside++
			if method == "redraw" {
				continue
			}
		}
		// A value clamped to the upper bound goes in the last bar inside it.
		counts[int(math.Floor(min(max(wait, low), high-1)))-first]++
	}
	for index, count := range counts {
		fmt.Println("bar", count, drawn[index])
	}
	fmt.Printf("totals %d %d %d %.3g\n", draws, draws-outside, outside, 1/(above(low)-above(high)))
}
