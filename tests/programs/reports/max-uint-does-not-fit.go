package main

import (
	"fmt"
	"math"
)

const timeoutMs = 1.5e3
const mask = 0xFFFFFFFF

func main() {
	var flags int32 = 7
	fmt.Println(flags & mask)
	fmt.Println(math.MaxUint64)
	n := 10
	size := math.Pow(2, n)
	half := float64(1 << n)
	var b byte = -1
	fmt.Println(int(timeoutMs/7), size%2, half, b, n/0)
	big := 3000000000
}
