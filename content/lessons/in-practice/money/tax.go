package main

import (
	"fmt"
	"math"
)

func main() {
	price := 2.90
	tax := price * 0.05
	cents := math.Round(tax * 100)
	fmt.Println(cents)
}
