// Prints a row of tab-separated cells for each numeric type.
package main

import (
	"fmt"
	"math"
	"math/bits"
)

type integer interface {
	int8 | int16 | int32 | int64 | int | uint8 | uint16 | uint32 | uint64 | uint | uintptr
}

func integerRow[T integer]() {
	width := 0
	for probe := T(1); probe != 0; probe <<= 1 {
		width++
	}
	least, most := T(0), ^T(0)
	if most < 0 {
		least = T(1) << (width - 1)
		most = ^least
	}
	fmt.Printf("integer\t%T\t%d\t%d\t%d\n", least, width, least, most)
}

func floatRow[T float32 | float64](width int, most, tiniest T) {
	gapless := T(1)
	for T(gapless+1) != gapless {
		gapless *= 2
	}
	precision := bits.TrailingZeros64(uint64(gapless))
	digits := int(float64(precision-1) * math.Log10(2))
	normal := tiniest * (gapless / 2)
	fmt.Printf("float\t%T\t%d\t%v\t%v\t%v\t%d\t%d\t%d\t%v\n",
		most, width, most, normal, tiniest, precision, digits, uint64(gapless), 2/gapless)
}

func main() {
	integerRow[int8]()
	integerRow[int16]()
	integerRow[int32]()
	integerRow[int64]()
	integerRow[int]()
	integerRow[uint8]()
	integerRow[uint16]()
	integerRow[uint32]()
	integerRow[uint64]()
	integerRow[uint]()
	integerRow[uintptr]()
	floatRow[float32](32, math.MaxFloat32, math.SmallestNonzeroFloat32)
	floatRow[float64](64, math.MaxFloat64, math.SmallestNonzeroFloat64)
}
