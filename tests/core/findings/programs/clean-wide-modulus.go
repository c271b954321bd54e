package main

import (
	"fmt"
)

func main() {
	seed := 12345
	for range 5 {
		seed = (seed*1103515245 + 12345) % 2147483648
		fmt.Printf("%d %.3f\n", seed%6+1, float64(seed)/2147483648)
	}
}
