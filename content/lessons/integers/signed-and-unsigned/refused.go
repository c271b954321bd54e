package main

import (
	"fmt"
	"math"
)

func main() {
	const hash uint64 = math.MaxUint64
	fmt.Println(int64(hash))
}
