package main

import (
	"fmt"
	"math"
)

func main() {
	pi, root := math.Pi, math.Sqrt2

	fmt.Println(math.Pi/3, pi/3)
	fmt.Println(math.Sqrt2*math.Sqrt2, root*root)
}
