package main

import (
	"fmt"
	"math"
)

func main() {
	sum, n := 0.0, 1000
	h := math.Pi / float64(n)
	for i := 0; i < n; i++ {
		sum += math.Sin((float64(i)+0.5)*h) * h
	}
	fmt.Println(sum, math.Hypot(3, 4), math.Pow(2, 10))
}
