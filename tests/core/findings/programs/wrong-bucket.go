package main

import (
	"fmt"
)

func main() {
	var buckets [100]int
	for _, x := range []float64{0.25, 0.57} {
		buckets[int(x*100)]++ // cause
	}
	fmt.Println(buckets[57])
}
