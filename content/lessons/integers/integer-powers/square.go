package main

import (
	"fmt"
	"math"
)

func main() {
	var side int64 = 94906267
	fmt.Println(side * side)
	fmt.Println(int64(math.Pow(float64(side), 2)))
}
