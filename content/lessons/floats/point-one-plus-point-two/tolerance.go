package main

import (
	"fmt"
	"math"
)

func near(x, y float64) bool {
	size := max(math.Abs(x), math.Abs(y))
	return math.Abs(x-y) <= 1e-9*size
}

func main() {
	a, b := 0.1, 0.2
	fmt.Println(near(a+b, 0.3))
	fmt.Println(near(a+b-0.3, 0))
	fmt.Println(near(1e10, 1e10+1))
}
