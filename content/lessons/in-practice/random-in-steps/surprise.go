package main

import (
	"fmt"
	"math/rand/v2"
)

func main() {
	const steps = (10 - 8) / 0.05
	lowest, highest := 100.0, 0.0
	for range 10000 {
		price := 8 + float64(rand.IntN(steps))/20
		lowest, highest = min(lowest, price), max(highest, price)
	}
	fmt.Println(lowest, highest)
}
