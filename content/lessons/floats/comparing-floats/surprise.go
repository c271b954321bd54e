package main

import (
	"fmt"
	"math"
)

func near(x, y float64) bool {
	return math.Abs(x-y) <= 1e-9
}

func main() {
	a, b := 100000000.1, 200000000.2
	fmt.Println(near(a+b, 300000000.3))
	fmt.Println(near(1e-10, 9e-10))
}
