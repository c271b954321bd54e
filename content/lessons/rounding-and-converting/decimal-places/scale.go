package main

import (
	"fmt"
	"math"
)

func main() {
	price := 2.675
	fmt.Printf("%.2f\n", price)

	scaled := price * 100
	whole := math.Round(scaled)
	fmt.Println(whole / 100)
}
