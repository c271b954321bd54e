package main

import (
	"fmt"
	"math"
)

func main() {
	const standard = 5
	fmt.Println(standard * math.Pi)

	diameter := standard
	fmt.Println(diameter * math.Pi)
}
