package main

import (
	"fmt"
	"math"
)

func main() {
	b := math.Float64bits(6.5)
	fmt.Println("sign    ", b>>63)
	fmt.Println("exponent", b>>52&0x7FF)
	fmt.Printf("fraction %052b\n", b&(1<<52-1))
}
