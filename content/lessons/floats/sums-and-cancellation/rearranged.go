package main

import (
	"fmt"
	"math"
)

func main() {
	x := 1e15
	a, b := math.Sqrt(x+1), math.Sqrt(x)
	fmt.Println(a - b)
	fmt.Println(1 / (a + b))
}
