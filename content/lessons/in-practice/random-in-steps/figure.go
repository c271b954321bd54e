package main

import (
	"fmt"
	"math"
	"math/rand/v2"
)

func main() {
	var method string
	var step, draws int
	var seed uint64
	fmt.Scan(&method, &step, &draws, &seed)

	source := rand.New(rand.NewPCG(seed, 2))
	steps := 200 / step
	counts := make([]int, steps+1)
	for range draws {
		switch method {
		case "short":
			counts[source.IntN(steps)]++
		case "round":
			counts[int(math.Round(source.Float64()*float64(steps)))]++
		case "fair":
			counts[source.IntN(steps+1)]++
		}
	}
	fmt.Println("fair", float64(draws)/float64(len(counts)))
	for index, count := range counts {
		fmt.Printf("price %.2f %d\n", float64(800+index*step)/100, count)
	}
}
