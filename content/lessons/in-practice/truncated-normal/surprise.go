package main

import (
	"fmt"
	"math/rand/v2"
)

func main() {
	source := rand.New(rand.NewPCG(1, 2))
	exactly15 := 0
	for range 1000 {
		wait := 10 + 5*source.NormFloat64()
		if min(max(wait, 5), 15) == 15 {
			exactly15++
		}
	}
	fmt.Println(exactly15)
}
