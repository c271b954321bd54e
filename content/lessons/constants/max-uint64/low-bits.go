package main

import (
	"fmt"
	"math"
)

func lowBits(n int) uint64 {
	return 1<<n - 1
}

func main() {
	fmt.Println(uint64(math.MaxUint64))
	for _, n := range []int{8, 64, 65, -1} {
		fmt.Printf("%d: %x\n", n, lowBits(n))
	}
}
