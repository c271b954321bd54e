package main

import (
	"fmt"
	"math"
)

func main() {
	x := 1e-7
	c := math.Cos(x)
	y := (1 - c) / (x * x) // cause
	fmt.Printf("%.6f\n", y)
}
