package main

import (
	"fmt"
	"sort"
)

func main() {
	xs := []float64{4.2, 1.1, 9.7, 3.3, 5.9}
	sort.Float64s(xs)
	lo, hi := 0, len(xs)-1
	for lo < hi {
		if mid := lo + (hi-lo)/2; xs[mid] < 5 {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	fmt.Println(xs[len(xs)/2], lo)
}
