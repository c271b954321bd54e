package main

import (
	"fmt"
	"math"
)

func main() {
	x := math.MaxFloat64
	same := x + 1
	over := x * 2
	fmt.Println(same, over/2, over-over)
}
