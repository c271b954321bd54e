package main

import (
	"fmt"
	"math"
)

func main() {
	var top uint16 = 0x400E
	var significand uint64 = 0xAC44000000000000
	exponent := int(top&0x7FFF) - 16383
	fmt.Println(math.Ldexp(float64(significand), exponent-63))
}
