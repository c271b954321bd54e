package main

import (
	"fmt"
	"math"
)

func main() {
	largest := math.MaxInt64
	fmt.Printf("%T\n", largest)
}
