// Packages math/bits and math/cmplx, with their panics and special values.
package main

import (
	"fmt"
	"math"
	"math/bits"
	"math/cmplx"
)

func try(call func()) {
	defer func() { fmt.Println("recovered:", recover()) }()
	call()
}

func main() {
	for _, x := range []uint64{0, 1, 0x80, 0xdeadbeef, 1 << 32, 1<<53 + 1, math.MaxUint64} {
		fmt.Println(bits.Len64(x), bits.LeadingZeros(uint(x)), bits.TrailingZeros16(uint16(x)), bits.TrailingZeros64(x), bits.OnesCount64(x))
		fmt.Printf("%x %x %x %x\n", bits.Reverse8(uint8(x)), bits.Reverse64(x), bits.ReverseBytes32(uint32(x)), bits.ReverseBytes(uint(x)))
		fmt.Printf("%x %x %x\n", bits.RotateLeft8(uint8(x), 11), bits.RotateLeft32(uint32(x), 0), bits.RotateLeft64(x, -4))
		fmt.Println(bits.Add64(x, x, 1))
		fmt.Println(bits.Sub32(1, uint32(x), 1))
		fmt.Println(bits.Mul64(x, x))
		fmt.Println(bits.Div64(2, x, 3))
		fmt.Println(bits.Rem(uint(x), 5, 7))
	}
	try(func() { bits.Div64(1, 0, 0) })
	try(func() { bits.Rem32(1, 0, 0) })

	infinity, nan := math.Inf(1), math.NaN()
	for _, z := range []complex128{
		0, -1, 1i, 0.1 + 0.2i, 3 - 4i, -1.57 + 0.01i, 1e10 + 0.01i, complex(-745, -5e-324),
		complex(infinity, 0), complex(2, -infinity), complex(-infinity, nan), complex(0, nan),
	} {
		fmt.Println(z, cmplx.Abs(z), cmplx.Phase(z), cmplx.Conj(z), cmplx.IsInf(z), cmplx.IsNaN(z))
		fmt.Println(cmplx.Sqrt(z), cmplx.Exp(z), cmplx.Log(z), cmplx.Log10(z), cmplx.Pow(z, 0.5-2i), cmplx.Pow(0, z))
		fmt.Println(cmplx.Sin(z), cmplx.Cos(z), cmplx.Tan(z), cmplx.Cot(z), cmplx.Sinh(z), cmplx.Cosh(z), cmplx.Tanh(z))
		fmt.Println(cmplx.Asin(z), cmplx.Acos(z), cmplx.Atan(z), cmplx.Asinh(z), cmplx.Acosh(z), cmplx.Atanh(z))
	}
	fmt.Println(cmplx.Rect(cmplx.Polar(3+4i)), cmplx.Exp(1i*math.Pi)+1, cmplx.Inf(), cmplx.NaN())
	try(func() { cmplx.Pow(0, complex(nan, infinity)) })

	bits.Div64(1, 0, 1)
}
