package main

import (
	"fmt"
	"math"
)

func main() {
	hours := 1.1
	minutes := math.Ceil(hours * 100) // cause
	fmt.Println(minutes)
}
