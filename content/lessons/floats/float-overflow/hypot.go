package main

import (
	"fmt"
	"math"
)

func finite(x float64) bool {
	return !math.IsInf(x, 0) && !math.IsNaN(x)
}

func main() {
	x, y := 3e200, 4e200
	fmt.Println(math.Sqrt(x*x + y*y))
	fmt.Printf("%.6g\n", math.Hypot(x, y))
	fmt.Println(finite(math.Hypot(1.5e308, 1.5e308)))
}
