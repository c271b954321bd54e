package main

import (
	"fmt"
	"math"
)

func main() {
	kept := math.Trunc(0.9405 * 1000)
	fmt.Println(kept * 0.001)
	fmt.Println(kept / 1000)
}
