package main

import (
	"fmt"
	"math"
)

func main() {
	a, b, c := 1.0, 1e8, 1.0
	d := math.Sqrt(b*b - 4*a*c)
	x := (-b + d) / (2 * a) // cause
	fmt.Println(x)
}
