// Conversions whose result depends on the machine.
package main

import (
	"fmt"
	"math"
)

//go:noinline
func toIntegers(v float64) {
	fmt.Println(v, int8(v), int32(v), int64(v), uint8(v), uint32(v), uint64(v), int(v), uint(float32(v)))
}

//go:noinline
func toFloat32(v int64) float32 { return float32(v) }

func main() {
	for _, v := range []float64{math.NaN(), math.Inf(1), math.Inf(-1), -1.5, 3e9, -5e9, 1e19, -1e19, 3e19, -1e40} {
		toIntegers(v)
	}
	fmt.Printf("%x %x %x\n", toFloat32(0x663cb5ffb5e0), toFloat32(-1<<46-2), toFloat32(1<<60+1<<36+1))
}
