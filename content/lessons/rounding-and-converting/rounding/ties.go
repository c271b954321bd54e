package main

import (
	"fmt"
	"math"
)

func main() {
	ties := []float64{0.5, 1.5, 2.5, 3.5}
	var exact, away, even float64
	for _, x := range ties {
		exact += x
		away += math.Round(x)
		even += math.RoundToEven(x)
	}
	fmt.Println("exact:", exact)
	fmt.Println("Round:", away)
	fmt.Println("RoundToEven:", even)
}
