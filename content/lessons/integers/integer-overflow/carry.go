package main

import (
	"fmt"
	"math"
	"math/bits"
)

func main() {
	var most uint64 = math.MaxUint64
	sum, carry := bits.Add64(most, 3, 0)
	fmt.Println(sum, carry)

	high, low := bits.Mul64(most, 10)
	fmt.Println(high, low)

	minusOne := int64(-1)
	fmt.Println(bits.Add64(uint64(minusOne), 3, 0))
}
