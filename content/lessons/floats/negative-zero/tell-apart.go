package main

import (
	"fmt"
	"math"
)

func main() {
	z := math.Copysign(0, -1)
	fmt.Println(z == 0, z < 0, math.Signbit(z))
	fmt.Println(1/z, math.Atan2(z, -1), math.Atan2(0, -1))

	tally := map[float64]int{0: 1}
	tally[z]++
	fmt.Println(len(tally), tally[0])
}
