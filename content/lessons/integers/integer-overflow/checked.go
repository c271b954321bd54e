package main

import (
	"fmt"
	"math"
)

func add(a, b int64) (sum int64, ok bool) {
	sum = a + b
	return sum, (sum < a) == (b < 0)
}

func main() {
	fmt.Println(add(-1, 3))
	fmt.Println(add(math.MaxInt64, 1))

	var debt int64 = math.MinInt64
	fmt.Println(add(0, -debt))
}
