package main

import (
	"fmt"
	"math"
)

func main() {
	for n := 63; n <= 65; n++ {
		power := math.Pow(2, float64(n))
		fmt.Println(n, uint64(1)<<n, uint64(power))
	}
}
