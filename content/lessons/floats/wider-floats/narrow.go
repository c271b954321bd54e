package main

import (
	"fmt"
	"math/big"
)

func main() {
	var significand uint64 = 0xCCCCCCCCCCCCCCCD
	x := new(big.Float).SetUint64(significand)
	x.SetMantExp(x, 0x3FFB-16383-63)
	fmt.Printf("%.25f\n", x)

	narrow, accuracy := x.Float64()
	fmt.Printf("%.25f %v\n", narrow, accuracy)
}
