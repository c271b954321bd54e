package main

import (
	"fmt"
	"math"
)

func main() {
	var hash uint64 = math.MaxUint64
	stored := int64(hash)
	fmt.Println(stored, uint64(stored) == hash)
}
