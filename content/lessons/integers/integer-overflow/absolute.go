package main

import (
	"fmt"
	"math"
)

func abs(n int64) int64 {
	if n < 0 {
		return -n
	}
	return n
}

func main() {
	fmt.Println(abs(-7))
	fmt.Println(abs(math.MinInt64))
}
