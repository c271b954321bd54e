package main

import (
	"fmt"
	"math"
)

func tidy(x float64) float64 {
	if x == 0 {
		return 0
	}
	return x
}

func main() {
	fmt.Println(tidy(math.Round(-0.4)))

	t := -0.04
	fmt.Printf("%.1f\n", tidy(t))
	fmt.Printf("%.1f\n", tidy(math.Round(t*10)/10))
}
