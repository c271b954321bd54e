package main

import (
	"fmt"
	"math"
)

func main() {
	z := 1.0
	for {
		next := (z + 2/z) / 2
		if next == z {
			break
		}
		z = next
	}
	fmt.Println(z, math.Abs(z-math.Sqrt2))
}
