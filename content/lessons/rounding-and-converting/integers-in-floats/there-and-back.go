package main

import (
	"fmt"
	"math"
)

func main() {
	var n int64 = math.MaxInt64
	f := float64(n)
	fmt.Printf("%d\n%.0f\n", n, f)
	fmt.Println(int64(f) == n)
}
