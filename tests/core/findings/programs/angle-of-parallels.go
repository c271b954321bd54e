package main

import (
	"fmt"
	"math"
)

func main() {
	x, y, z := 0.1, 0.1, 0.3
	dot := x*x + y*y + z*z
	length := math.Sqrt(dot)
	cosine := dot / (length * length) * (1 + 1e-15)
	fmt.Println(math.Acos(cosine)) // cause
}
