package main

import (
	"fmt"
)

func main() {
	lo, hi := 1.0, 2.0
	for range 100 {
		mid := (lo + hi) / 2
		if mid*mid*mid-5 > 0 {
			hi = mid
		} else {
			lo = mid
		}
	}
	fmt.Printf("%.10f\n", lo)
}
