package main

import (
	"fmt"
	"math"
)

func main() {
	price := 1.005
	cents := math.Round(price * 100) // cause
	fmt.Println(cents / 100)
}
