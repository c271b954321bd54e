package main

import (
	"fmt"
	"math"
)

func digits(n int) int {
	return int(math.Log(float64(n))/math.Log(10)) + 1 // cause
}

func main() {
	for _, n := range []int{9, 100, 1000} {
		fmt.Printf("%d has %d digits\n", n, digits(n))
	}
}
