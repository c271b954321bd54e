package main

import (
	"fmt"
	"math"
)

func main() {
	below := math.Nextafter(1, 0)
	fmt.Printf("%x\n", math.Float64bits(below))
	fmt.Printf("%x\n", math.Float64bits(1))
}
