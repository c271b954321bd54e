package main

import (
	"fmt"
)

func main() {
	var sum, carry float64
	for range 1000 {
		y := 0.1 - carry
		t := sum + y
		carry = (t - sum) - y
		sum = t
	}
	fmt.Println(sum)
}
