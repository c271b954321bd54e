package main

import (
	"fmt"
	"math"
)

func main() {
	for _, x := range []float64{1e-10, 1, 3e8, 1e16} {
		next := math.Nextafter(x, math.Inf(1))
		fmt.Printf("%-6g gap %.1e\n", x, next-x)
	}
}
