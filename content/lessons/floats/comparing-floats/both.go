package main

import (
	"fmt"
	"math"
)

func near(x, y, rel, abs float64) bool {
	if math.IsInf(x, 0) || math.IsInf(y, 0) {
		return x == y
	}
	size := max(math.Abs(x), math.Abs(y))
	return math.Abs(x-y) <= max(rel*size, abs)
}

func main() {
	const rel, abs = 1e-12, 1e-15
	a, b := 100000000.1, 200000000.2
	fmt.Println(near(a+b, 300000000.3, rel, abs))
	fmt.Println(near(1e-10, 9e-10, rel, abs))
	fmt.Println(near(math.Sin(math.Pi), 0, rel, abs))
	fmt.Println(near(a+b-300000000.3, 0, rel, abs))
}
