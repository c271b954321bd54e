package main

import (
	"fmt"
	"math"
	"unsafe"
)

type Float16 uint16

func FromFloat32(f float32) Float16 {
	b := math.Float32bits(f)
	sign := uint16(b>>16) & 0x8000
	exp := int(b>>23&0xff) - 127 + 15
	switch {
	case exp <= 0:
		return Float16(sign)
	case exp >= 31:
		return Float16(sign | 0x7c00)
	}
	return Float16(sign | uint16(exp)<<10 | uint16(b>>13)&0x3ff)
}

func invSqrt(x float32) float32 {
	half := 0.5 * x
	i := *(*int32)(unsafe.Pointer(&x))
	i = 0x5f3759df - i>>1
	x = *(*float32)(unsafe.Pointer(&i))
	return x * (1.5 - half*x*x)
}

func main() {
	for _, f := range []float32{1, 0.1, 65504, 1e5, 1e-6} {
		fmt.Printf("%-8g %016b %v %v\n", f, FromFloat32(f), invSqrt(f), 1/math.Sqrt(float64(f)))
	}
}
