package main

import (
	"fmt"
	"math"
)

func grams(kg float64) int64 {
	nearest := math.Round(kg * 1000)
	return int64(nearest)
}

func main() {
	fmt.Println(grams(1.003))
	fmt.Println(grams(-1.003))
	fmt.Println(grams(2.007))
	fmt.Println(grams(1.29999))
}
