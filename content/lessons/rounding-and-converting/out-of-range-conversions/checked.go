package main

import (
	"fmt"
	"math"
)

func toInt64(x float64) (int64, bool) {
	if x >= -(1<<63) && x < 1<<63 {
		return int64(x), true
	}
	return 0, false
}

func main() {
	fmt.Println(toInt64(-2.99))
	fmt.Println(toInt64(1e19))
	fmt.Println(toInt64(math.NaN()))
	fmt.Println(toInt64(9007199254740993))
}
