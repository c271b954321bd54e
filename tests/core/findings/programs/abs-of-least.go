package main

import (
	"fmt"
	"math"
)

func abs(x int32) int32 {
	if x < 0 {
		return -x // cause
	}
	return x
}

func main() {
	var h int32 = math.MinInt32
	fmt.Println(abs(h) % 10)
}
