package main

import (
	"fmt"
	"math"
)

func main() {
	x := math.MaxFloat64
	fmt.Println(x+1 == x)
	fmt.Println(x * 2)
}
