package main

import (
	"fmt"
	"math"
)

func main() {
	dx, dy := 3, 4
	d := math.Sqrt(float64(dx ^ 2 + dy ^ 2)) // cause
	fmt.Println(d)
}
