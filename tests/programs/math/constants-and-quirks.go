// The constants of package math, and results that differ between targets or from the nearest float.
package main

import (
	"fmt"
	"math"
)

func main() {
	fmt.Println(math.E, math.Pi, math.Phi, math.Sqrt2, math.SqrtE, math.SqrtPi, math.SqrtPhi)
	fmt.Println(math.Ln2, math.Log2E, math.Ln10, math.Log10E, math.Pi-3.141592653589793, math.Sqrt2*math.Sqrt2-2)
	fmt.Println(math.MaxFloat32, math.SmallestNonzeroFloat32, math.MaxFloat64, math.SmallestNonzeroFloat64)
	fmt.Println(math.MinInt8, math.MaxInt8, math.MaxUint8, math.MinInt16, math.MaxInt16, math.MaxUint16)
	fmt.Println(math.MinInt32, math.MaxInt32, uint32(math.MaxUint32), math.MinInt, math.MaxInt, uint(math.MaxUint))
	fmt.Println(int64(math.MinInt64), int64(math.MaxInt64), uint64(math.MaxUint64), math.MaxInt/2.0)

	fmt.Println("early overflow:", math.Exp(709.5), math.Exp(709.4))
	fmt.Println("last subnormal:", math.Exp(-744.5), math.Exp(-745), math.Exp(-745.2))
	fmt.Println("subnormal Log:", math.Log(5e-324), math.Log2(5e-324))
	fmt.Println("whole logarithms:", math.Log10(1000), math.Log10(1e15), math.Log2(1<<29), math.Log(math.E))
	fmt.Println("powers of ten:", math.Pow(10, 308), math.Pow10(308), math.Pow(10, -5), math.Pow10(-23), math.Pow10(-323))
	fmt.Println("lost signs:", math.J1(-1e-10), math.Atan2(-5e-324, -10))
	fmt.Println("wrapped exponent:", math.Ldexp(2, math.MaxInt), math.Ldexp(0.5, math.MinInt))
	fmt.Println("unnegated order:", math.Jn(math.MinInt, 2), math.Yn(math.MinInt, 2))
	fmt.Println("giant order:", math.Jn(math.MaxInt, 1e100), math.Jn(math.MaxInt, 1e-10), math.Yn(-math.MaxInt, 3))
	fmt.Println("far angles:", math.Sin(1e22), math.Cos(math.MaxFloat64), math.Tan(math.Pi/2))
	fmt.Println(math.FMA(0.1, 10, -1), math.Nextafter32(1, 2), math.Ilogb(0), math.Ilogb(5e-324), math.Min(0, math.Copysign(0, -1)))
	fmt.Println(math.Frexp(-5e-324))
	fmt.Println(math.Sincos(100))

	infinity := math.Inf(1)
	_, fractional := math.Modf(-infinity)
	for _, nan := range []float64{
		math.NaN(), math.Sqrt(-1), math.Log(-1), math.Pow(-1, 0.5), math.Pow(-1, 0.25), math.Dim(infinity, infinity),
		math.FMA(infinity, 0, 1), fractional, math.Copysign(math.NaN(), -1), math.Abs(math.Sqrt(-1)), math.Floor(math.Sqrt(-1)),
	} {
		fmt.Printf("%x %t\n", math.Float64bits(nan), math.Signbit(nan))
	}
	fmt.Printf("%x\n", math.Float32bits(math.Float32frombits(0xff800001)))
}
