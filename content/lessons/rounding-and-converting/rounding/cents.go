package main

import (
	"fmt"
	"math"
)

func cents(price float64) int64 {
	scaled := price * 100
	return int64(math.Round(scaled))
}

func main() {
	fmt.Println(cents(1.23))
	fmt.Println(cents(-1.23))
	fmt.Println(cents(1.345))
	fmt.Println(cents(1.005))
}
