package main

import (
	"fmt"
	"math"
)

//go:noinline
func add(z, x, y float32) float32 {
	return z + x*y
}

func main() {
	sum := math.Float32frombits(955684399)
	sum = add(sum, 4.819578e-05, 0.244140625)
	fmt.Println(sum, math.Float32bits(sum))
}
